import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from './paths';

/** The command that serves with these options. A checkout has no `castbook` on its PATH. */
export function howToStart(options: string): string {
  const isCheckout = fs.existsSync(path.join(ROOT, 'scripts', 'start.mjs'));
  return `${isCheckout ? 'npm start --' : 'castbook serve'} ${options}`;
}
