import type { InspectionStage } from '@castbook/contracts';
import { type Verdict, worstOf } from '@castbook/engine';
import { type PlantRecord, type PourFile, verdictOf } from '../core';
import { type DimensionItem, dimensionItemsOf, itemFor } from './dimension-items';
import { DIMENSION_KINDS, type DimensionData } from './dimension-kinds';

export type DimensionRecord = PlantRecord<DimensionData>;

export interface DimensionLine extends DimensionItem {
  /** The latest at each location. */
  readings: DimensionRecord[];
}

export interface DimensionSheet {
  lines: DimensionLine[];
  /** Every reading that stands, also one whose rule is no longer on the sheet. */
  readings: DimensionRecord[];
  /** Required, and not yet measured against a limit. */
  missing: DimensionLine[];
  /** Undefined when nothing is required and nothing was judged. */
  verdict?: Verdict;
}

/** Measuring the same place again supersedes the earlier reading, which stays on the record. */
export function standingDimensions(
  file: PourFile,
  pieceId: string,
  stage: InspectionStage,
): DimensionRecord[] {
  const latest = new Map<string, DimensionRecord>();
  for (const record of file.current(DIMENSION_KINDS[stage])) {
    const { rule, part, location, ...data } = record.body.data;
    if (data.pieceId !== pieceId) continue;
    latest.set(JSON.stringify([rule, part, location?.toLowerCase()]), record);
  }
  return [...latest.values()];
}

function isJudged(record: DimensionRecord): boolean {
  return record.body.judgement?.verdict !== undefined;
}

/** What is to be measured on a piece at a stage, what has been, and how it stands. */
export function dimensionSheetOf(
  file: PourFile,
  pieceId: string,
  stage: InspectionStage,
): DimensionSheet {
  const readings = standingDimensions(file, pieceId, stage);
  const items = dimensionItemsOf(file, pieceId, stage);
  const lines = items.map((item) => ({
    ...item,
    readings: readings.filter(({ body }) => itemFor(items, body.data) === item),
  }));
  const missing = lines.filter((line) => line.isRequired && !line.readings.some(isJudged));
  const verdicts = [
    ...readings.filter(isJudged).map(verdictOf),
    ...missing.map((): Verdict => 'incomplete'),
  ];
  return { lines, readings, missing, verdict: verdicts.length > 0 ? worstOf(verdicts) : undefined };
}
