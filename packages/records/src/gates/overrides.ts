import {
  pieceIdOf,
  verdictOf,
  type GateQuestion,
  type PlantRecord,
  type PourFile,
  type RecordOf,
} from '../core';
import { nonconformanceOver } from '../nonconformances';
import { workKindOf } from '../work-features';
import type { JudgedCondition } from './conditions';
import { gateOverrideKind } from './kinds';

export type GateOverride = RecordOf<typeof gateOverrideKind>;

/**
 * A low break or a checklist fault opens no nonconformance, so nothing else would stop one that
 * came after an override from passing under it unseen.
 */
function hasFailedSince(
  file: PourFile,
  override: PlantRecord,
  { step, pieceId }: JudgedCondition,
): boolean {
  const place = file.records.findIndex(({ id }) => id === override.id);
  return file.records.slice(place).some((record) => {
    const isOfCondition =
      workKindOf(record)?.step === step && (!pieceId || (pieceIdOf(record) ?? pieceId) === pieceId);
    return isOfCondition && verdictOf(record) === 'fail' && !nonconformanceOver(file, record.id);
  });
}

/** `waivedBy` gives the conditions that an override named, and that were unmet when it was made. */
export function withOverrides(
  file: PourFile,
  question: GateQuestion,
  conditions: JudgedCondition[],
  waivedBy: (override: GateOverride) => JudgedCondition[],
): JudgedCondition[] {
  const overrides = file
    .current(gateOverrideKind)
    .filter(({ measuredAt }) => measuredAt <= question.at);
  return conditions.map((condition) => {
    if (condition.isMet || condition.cannotBeOverridden) return condition;
    const override = overrides.find((each) => {
      const { gate, pieceId, conditionKeys } = each.body.data;
      const isItsGate = gate === 'ship' ? pieceId === question.pieceId : gate === condition.gate;
      if (!isItsGate || !conditionKeys.includes(condition.key)) return false;
      return (
        waivedBy(each).some(({ key }) => key === condition.key) &&
        !hasFailedSince(file, each, condition)
      );
    });
    return { ...condition, override, isMet: override !== undefined };
  });
}
