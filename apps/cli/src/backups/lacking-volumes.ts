import type { LackingVolume } from '@castbook/api';
import { formatNumber } from '@castbook/engine';
import { CommandError } from '../exit';

const VOLUMES_SHOWN = 20;

export function refuseLacking(lacking: LackingVolume[], folder: string): void {
  if (lacking.length === 0) return;
  const count = formatNumber(lacking.flatMap(({ hashes }) => hashes).length, 0);
  const more = lacking.length - VOLUMES_SHOWN;
  const lines = [
    'Nothing was restored. This backup keeps its photos and documents in other files, which ' +
      `must be beside it in ${folder}. Attachments that were not found: ${count}.`,
    ...lacking
      .slice(0, VOLUMES_SHOWN)
      .map(({ name, isAbsent }) => `  ${name} is ${isAbsent ? 'missing' : 'damaged'}.`),
    ...(more > 0 ? [`  And ${formatNumber(more, 0)} more.`] : []),
    'Copy every file of the backups folder there, and try again. If they are lost for good, add ' +
      '--allow-missing-attachments to restore all of the records and readings without them.',
  ];
  throw new CommandError(lines.join('\n'));
}
