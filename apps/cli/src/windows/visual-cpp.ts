import fs from 'node:fs';
import path from 'node:path';
import { CommandError } from '../exit';

/** PostgreSQL's programs and the password hasher load these. Node itself does not. */
const LIBRARIES = ['vcruntime140.dll', 'vcruntime140_1.dll', 'msvcp140.dll'];

/** Without this check, Windows gives only an exit code, or "Cannot find native binding". */
export function checkVisualCpp(env = process.env, platform = process.platform): void {
  if (platform !== 'win32') return;
  const folders = [
    path.join(env.SystemRoot ?? 'C:\\Windows', 'System32'),
    path.dirname(process.execPath),
    ...(env.PATH ?? '').split(';'),
  ];
  const missing = LIBRARIES.filter(
    (library) => !folders.some((folder) => fs.existsSync(path.join(folder, library))),
  );
  if (missing.length === 0) return;
  throw new CommandError(
    `Castbook needs Microsoft's Visual C++ runtime, and this computer lacks ${missing.join(', ')}.\n` +
      'Install it from https://aka.ms/vs/17/release/vc_redist.x64.exe, then try again.',
  );
}
