import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { temporaryFolders } from '../../test/folders';
import { postgresAccount, postgresBinaries } from './postgres-binaries';

const newFolder = temporaryFolders();

function installed(version: string) {
  const folder = newFolder();
  for (const program of ['initdb', 'postgres']) {
    const script = `#!/bin/sh\necho "${program} (PostgreSQL) ${version}"\n`;
    fs.writeFileSync(path.join(folder, program), script, { mode: 0o755 });
  }
  return folder;
}

test("the computer's own PostgreSQL is used, if it can open Castbook's data", () => {
  const [older, same] = [installed('15.18'), installed('18.6')];
  expect(postgresBinaries(undefined, { folders: [newFolder(), older, same] })).toBe(same);
});

test('a computer with only Node gets the one from npm', () => {
  const account = postgresAccount();
  const postgres = path.join(postgresBinaries(account, { folders: [] }), 'postgres');
  const version = execFileSync(postgres, ['--version'], { ...account, cwd: '/' });
  expect(String(version)).toContain('(PostgreSQL) 18.');
});
