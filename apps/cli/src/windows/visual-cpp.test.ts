import fs from 'node:fs';
import path from 'node:path';
import { temporaryFolders } from '../../test/folders';
import { checkVisualCpp } from './visual-cpp';

const newFolder = temporaryFolders();

function windowsWith(...libraries: string[]) {
  const SystemRoot = newFolder();
  fs.mkdirSync(path.join(SystemRoot, 'System32'));
  for (const name of libraries) fs.writeFileSync(path.join(SystemRoot, 'System32', name), '');
  return () => checkVisualCpp({ SystemRoot }, 'win32');
}

test('a missing or old Visual C++ runtime is named, with where to get it', () => {
  expect(windowsWith()).toThrow(/Visual C\+\+ runtime[^]*vc_redist\.x64\.exe/);
  expect(windowsWith('vcruntime140.dll', 'msvcp140.dll')).toThrow('lacks vcruntime140_1.dll.');
  expect(windowsWith('vcruntime140.dll', 'vcruntime140_1.dll', 'msvcp140.dll')).not.toThrow();
});
