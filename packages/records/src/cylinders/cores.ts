import { coreTestSchema, valuesOf } from '@castbook/contracts';
import {
  isMetricUnit,
  judge,
  strengthStanding,
  strengthTest,
  type Judgement,
  type StrengthStanding,
  type StrengthTestInput,
} from '@castbook/engine';
import { pourKind, type PourFile, type PourKind, type RecordOf } from '../core';
import { linePiece, pieceLimits } from '../pours';
import { unlikelyStrength } from './break-kinds';

/** Cores drilled from one piece, against its own design strength. They speak for it alone. */
export const coreTestKind: PourKind<typeof coreTestSchema> = pourKind({
  name: 'core-test',
  title: 'Cores',
  route: 'cores',
  permission: 'measure',
  step: 'cylinders',
  schema: coreTestSchema,
  doubts: ({ data }) =>
    valuesOf(data.cores).flatMap((core, index) => unlikelyStrength(core, `cores.${index}.`)),
  judge({ data }, file) {
    const { value, unit } = linePiece(file, data.pieceId).mark.data.designStrength;
    const input: StrengthTestInput = {
      purpose: 'core',
      required: value,
      requiredInMpa: isMetricUnit(unit),
      specimens: valuesOf(data.cores),
    };
    return judge(strengthTest, input, pieceLimits(file, data.pieceId));
  },
  cause(record) {
    if (!readCores(record).isNonconforming) return undefined;
    return { key: 'core-strength', title: 'Cores below strength', severity: 'critical' };
  },
});

export interface CoreTest extends StrengthStanding {
  record: RecordOf<typeof coreTestKind>;
  judgement: Judgement<StrengthTestInput>;
}

function readCores(record: RecordOf<typeof coreTestKind>): CoreTest {
  const judgement = record.body.judgement as Judgement<StrengthTestInput>;
  return { record, judgement, ...strengthStanding(judgement) };
}

export function coreTestsOf(file: PourFile, pieceId: string): CoreTest[] {
  return file
    .current(coreTestKind)
    .filter(({ body }) => body.data.pieceId === pieceId)
    .map(readCores);
}
