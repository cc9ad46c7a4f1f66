import fs from 'node:fs';
import { CommandError } from '../exit';

const HEADING = [
  "# Castbook's settings when it starts with the computer, one NAME=value to a line.",
  '# After a change, run `castbook autostart` again.',
];

/** Node reads no escapes between single quotes or backticks, so a Windows path stays as it is. */
function lineOf(name: string, value: string): string {
  const quote = ["'", '`'].find((each) => !value.includes(each));
  if (!quote) throw new CommandError(`${name} cannot be saved with both ' and \` in it.`);
  return `${name}=${quote}${value}${quote}`;
}

/**
 * The computer starts Castbook with none of this window's variables. Without its DATABASE_URL it
 * would open an empty plant, so they are saved. The file's other lines are kept.
 */
export function saveSettings(file: string, env: NodeJS.ProcessEnv): void {
  const names = Object.keys(env).filter((name) => /^(CASTBOOK_\w+|DATABASE_URL)$/.test(name));
  const before = fs.existsSync(file)
    ? fs.readFileSync(file, 'utf8').trim().split(/\r?\n/)
    : HEADING;
  const kept = before.filter((line) => !names.some((name) => line.startsWith(`${name}=`)));
  const added = names.map((name) => lineOf(name, env[name] ?? ''));
  fs.writeFileSync(file, [...kept, ...added, ''].join('\n'), { mode: 0o600 });
}
