import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** Makes folders of mode 0700, like root's home, and removes them after the file's tests. */
export function temporaryFolders() {
  const made: string[] = [];
  afterAll(() => made.forEach((folder) => fs.rmSync(folder, { recursive: true, force: true })));
  return () => {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'castbook test '));
    made.push(folder);
    return folder;
  };
}
