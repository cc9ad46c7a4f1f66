import { coreTestSchema, valuesOf } from '@castbook/contracts';
import {
  isMetricUnit,
  judge,
  say,
  strengthStanding,
  strengthTest,
  type Judgement,
  type StrengthStanding,
  type StrengthTestInput,
} from '@castbook/engine';
import { canonicalJson } from '@castbook/ledger';
import { pourKind, type Cause, type PourFile, type PourKind, type RecordOf } from '../core';
import { linePiece, pieceLimits } from '../pours';
import { memberOfMark } from '../projects';
import { unlikelyStrength } from './break-kinds';

const LOW_CORES: Cause = {
  key: 'core-strength',
  title: 'Cores below strength',
  severity: 'critical',
};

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
    const mark = linePiece(file, data.pieceId).mark.data;
    const { value, unit } = mark.designStrength;
    const input: StrengthTestInput = {
      purpose: 'core',
      required: value,
      requiredInMpa: isMetricUnit(unit),
      specimens: valuesOf(data.cores),
      girder: memberOfMark(mark).variants?.girder,
    };
    return judge(strengthTest, input, pieceLimits(file, data.pieceId));
  },
  cause(record) {
    return readCores(record).isNonconforming ? LOW_CORES : undefined;
  },
  routineAnswer(record, file) {
    if (file.isCurrent(record)) {
      return {
        state: 'awaited',
        gate: 'ship',
        need: say`Correct the entry to add the other cores.`,
      };
    }
    const latest = file.versionsOf(record).findLast((each) => file.isCurrent(each));
    const all = latest?.body.data.cores.map((core) => canonicalJson(core)) ?? [];
    const hasGrown = record.body.data.cores.every((core) => all.includes(canonicalJson(core)));
    return hasGrown ? { state: 'answered' } : { state: 'unanswered', cause: LOW_CORES };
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
