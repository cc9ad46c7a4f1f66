import { witnessingSchema, WORK_STEP_NAMES, type Step } from '@castbook/contracts';
import { pourKind, type PourFile, type RecordOf } from '../core';
import { admitForProject, FOR_PROJECT, touches } from './for-project';

export const witnessingKind = pourKind({
  ...FOR_PROJECT,
  name: 'witnessing',
  title: 'Witnessed by the inspector',
  route: 'witnessings',
  schema: witnessingSchema,
  label: ({ step }) => WORK_STEP_NAMES[step],
  admit: ({ data }, file) => void admitForProject(data, file),
});

/** Who witnessed what: of the whole pour, unless a piece or a step is given. */
export function witnessingsOf(
  file: PourFile,
  { pieceId, step }: { pieceId?: string; step?: Step } = {},
): RecordOf<typeof witnessingKind>[] {
  return file
    .current(witnessingKind)
    .filter((record) => touches(file, record, pieceId))
    .filter((record) => !step || record.body.data.step === step);
}
