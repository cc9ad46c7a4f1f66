import { CommandError } from '../exit';

/** Commander would take any value for "on", even `false`. */
export function isSwitchedOn(env: NodeJS.ProcessEnv, variable: string): boolean {
  const value = env[variable]?.trim().toLowerCase() ?? '';
  if (['true', 'yes', 'on', '1'].includes(value)) return true;
  if (['false', 'no', 'off', '0', ''].includes(value)) return false;
  throw new CommandError(`${variable} must be true or false.`);
}
