import { Refusal, type Judgement } from '@castbook/engine';
import { remembered, verdictOf, type PlantRecord, type PourFile, type RecordBody } from '../core';
import { featureOf } from '../work-features';

function freshBodyOf(record: PlantRecord, file: PourFile): Partial<RecordBody> | undefined {
  try {
    return featureOf(record)?.judgeAgain?.(record, file);
  } catch (error) {
    // It would not be taken today, as when its mark no longer has that part. Its verdict stays.
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

function saysTheSame(a: Judgement, b?: Judgement): boolean {
  if (a.verdict !== b?.verdict || a.checks.length !== b?.checks.length) return false;
  return a.checks.every((check, index) => {
    const other = b.checks[index];
    const figures = ['measured', 'lower', 'upper'] as const;
    return (
      check.verdict === other?.verdict &&
      figures.every((name) => check[name]?.value === other[name]?.value)
    );
  });
}

function judgedOnce(record: PlantRecord, file: PourFile): PlantRecord {
  const fresh = record.body.corrects?.withdrawn ? undefined : freshBodyOf(record, file);
  if (!fresh?.judgement || saysTheSame(fresh.judgement, record.body.judgement)) return record;
  const stored = record.stored ?? record.body;
  // Bad news stays, whatever has become of its limit.
  if (stored.judgement?.verdict === 'fail' && fresh.judgement.verdict !== 'fail') return record;
  return { ...record, body: { ...record.body, ...fresh }, stored };
}

const judgedFiles = new WeakSet<PourFile>();

/**
 * The file with each measurement judged by what its piece is now held to: a limit that was given
 * later, a ruling, or a rule that is newer than the record. The ledger's own verdicts never change.
 */
export const judgedAgain = remembered((file: PourFile): PourFile => {
  if (judgedFiles.has(file)) return file;
  const records = file.records.map((record) => judgedOnce(record, file));
  const isSame = records.every((record, index) => record === file.records[index]);
  const judged = isSame ? file : file.but({ records });
  judgedFiles.add(judged);
  return judged;
});

/** True if judging it again gave another verdict than the ledger holds. */
export function hasNewVerdict(record: PlantRecord): boolean {
  return (
    record.stored !== undefined &&
    (record.stored.judgement?.verdict ?? 'incomplete') !== verdictOf(record)
  );
}
