import {
  calculationNamed,
  ENGINE_CORRECTIONS,
  ENGINE_VERSION,
  judge,
  type EngineCorrection,
  type Judgement,
} from '@castbook/engine';
import { kindNamed, type PlantRecord, type PourFile } from '@castbook/records';

export type Recomputed =
  { outcome: 'same' } | { outcome: 'differs' | 'corrected-since'; message: string };

export interface Engine {
  version: number;
  corrections: EngineCorrection[];
}

const THIS_ENGINE: Engine = { version: ENGINE_VERSION, corrections: ENGINE_CORRECTIONS };

/** `Math.exp` and `Math.pow` may differ in their last digits from one machine to another. */
const RELATIVE_ALLOWANCE = 1e-9;

function isAlike(recorded: unknown, worked: unknown): boolean {
  if (typeof recorded === 'number' && typeof worked === 'number') {
    return Math.abs(recorded - worked) <= RELATIVE_ALLOWANCE * Math.max(1, Math.abs(worked));
  }
  if (typeof recorded !== 'object' || typeof worked !== 'object' || !recorded || !worked) {
    return (recorded ?? undefined) === (worked ?? undefined);
  }
  const [left, right] = [recorded as Record<string, unknown>, worked as Record<string, unknown>];
  return Object.keys({ ...left, ...right }).every((key) => isAlike(left[key], right[key]));
}

/** Wording is left out, so that a clearer title in a later release is no difference. */
function figuresOf({ checks }: Judgement): unknown {
  return checks.map(({ rule, verdict, measured, lower, upper, mark }) => {
    return { rule, verdict, measured, lower, upper, mark };
  });
}

function differenceOf(recorded: Judgement, worked: Judgement): string | undefined {
  if (recorded.verdict !== worked.verdict) {
    const [said, is] = [recorded, worked].map(({ verdict }) => verdict ?? 'no verdict');
    return `It records "${said}", but its inputs and limits give "${is}".`;
  }
  // A later release may report more values than were recorded.
  const hasSameValues = Object.entries(recorded.values).every(([name, value]) =>
    isAlike(value, worked.values[name]),
  );
  if (hasSameValues && isAlike(figuresOf(recorded), figuresOf(worked))) return undefined;
  return 'Its figures are not those that its inputs and limits give.';
}

function inputOf(record: PlantRecord, judgement: Judgement, before: () => PourFile): unknown {
  const kind = kindNamed(record.kind);
  const isPartial = kind.scope === 'pour' && kind.wholeInput;
  return isPartial ? kind.wholeInput?.(record, before()) : judgement.input;
}

function workAgain(
  record: PlantRecord,
  judgement: Judgement,
  before: () => PourFile,
): string | undefined {
  const calculation = calculationNamed(judgement.calculation);
  if (!calculation) return `There is no calculation called "${judgement.calculation}".`;
  try {
    const input = inputOf(record, judgement, before);
    return differenceOf(judgement, judge(calculation, input, judgement.limits));
  } catch (error) {
    return `Its verdict cannot be worked again: ${error instanceof Error ? error.message : error}`;
  }
}

/** Works a record's verdict again from its recorded inputs and limits. */
export function recompute(
  record: PlantRecord,
  judgement: Judgement,
  fileBefore: () => PourFile,
  engine = THIS_ENGINE,
): Recomputed {
  const difference = workAgain(record, judgement, fileBefore);
  if (!difference) return { outcome: 'same' };
  if (judgement.engine > engine.version) {
    const message = `${difference} It was judged by a newer Castbook, so verify it with that one.`;
    return { outcome: 'differs', message };
  }

  const explains = (correction: EngineCorrection): boolean => {
    if (correction.calculation !== judgement.calculation || correction.version <= judgement.engine)
      return false;
    try {
      return correction.touches?.(inputOf(record, judgement, fileBefore) as never) ?? true;
    } catch {
      // An input that was tampered with can be of any shape at all.
      return false;
    }
  };
  const correction = engine.corrections.find(explains);
  if (!correction) return { outcome: 'differs', message: difference };
  const reason = `Engine version ${correction.version} has since corrected this: ${correction.summary}`;
  return { outcome: 'corrected-since', message: `${difference} ${reason}` };
}
