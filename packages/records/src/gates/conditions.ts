import type { Gate } from '@castbook/contracts';
import { type Instant, say } from '@castbook/engine';
import {
  type GateCondition,
  type GateQuestion,
  type PlantRecord,
  type PourFile,
  type RecordOf,
  rememberedByName,
} from '../core';
import { isAccepted } from '../nonconformances';
import { inWordsOf, lineOf } from '../pours';
import { WORK_FEATURES, workKindOf } from '../work-features';
import type { gateOverrideKind } from './kinds';

export interface JudgedCondition extends GateCondition {
  /** The gate that needs it. The ship gate also lists what an earlier one no longer has. */
  gate: Gate;
  /** It was not met, and an engineer has answered for that. */
  isAccepted: boolean;
  override?: RecordOf<typeof gateOverrideKind>;
  isMet: boolean;
}

/** Only what had been done by then, whenever its record arrived. */
export function doneBy(
  file: PourFile,
  at: Instant,
  isAlwaysCounted: (record: PlantRecord) => boolean = () => false,
): PourFile {
  // A correction may move an entry's time, so what it replaced must not stand in for it.
  return file.showing(
    (record) =>
      workKindOf(record)?.timeless === true ||
      ((record.measuredAt <= at || isAlwaysCounted(record)) && file.isCurrent(record)),
  );
}

/** What every feature asks, before any decision of an engineer's is counted. */
export function askFeatures(file: PourFile, question: GateQuestion): GateCondition[] {
  const found = WORK_FEATURES.flatMap((feature) => feature.conditions?.(question, file) ?? []);
  return found.map((asked) => {
    const title = inWordsOf(file, asked.title);
    const condition = { ...asked, title, ...(asked.task && { task: inWordsOf(file, asked.task) }) };
    const piece = lineOf(file).find(({ id }) => id === condition.pieceId);
    if (!piece) return condition;
    // A key is stored where every project can read it, so it holds no piece's own id.
    return { ...condition, key: `${condition.key}@${piece.placeId}`, projectId: piece.project.id };
  });
}

/** A failure no longer shuts a gate once an engineer has accepted it for the pieces at that gate. */
export function judgeCondition(
  file: PourFile,
  condition: GateCondition,
  question: GateQuestion,
  gate = question.gate,
): JudgedCondition {
  const { failures = [], verdictOtherwise = 'pass' } = condition;
  const accepted =
    condition.verdict === 'fail' &&
    failures.length > 0 &&
    failures.every((failure) => isAccepted(file, failure, question));
  const verdict = accepted ? verdictOtherwise : condition.verdict;
  return { ...condition, gate, verdict, isAccepted: accepted, isMet: verdict === 'pass' };
}

const STEPS_OF_DECISIONS = ['plan', 'piece', 'shipping', 'nonconformance'];

function isDecision(record: PlantRecord): boolean {
  return STEPS_OF_DECISIONS.includes(workKindOf(record)?.step ?? 'plan');
}

const knownPassed = rememberedByName<PourFile, GateCondition[]>();

/**
 * The needs of a gate whose work is done. Each must be met by the record as it now stands, and
 * also by the work that had been done by then, so that moving an entry's time hides nothing.
 */
export function askOfPassedGate(file: PourFile, question: GateQuestion): GateCondition[] {
  return knownPassed(file, JSON.stringify(question), () => {
    const conditions = new Map(askFeatures(file, question).map((each) => [each.key, each]));
    for (const then of askFeatures(doneBy(file, question.at, isDecision), question)) {
      const isMetNow = (conditions.get(then.key)?.verdict ?? 'pass') === 'pass';
      if (!isMetNow || then.verdict === 'pass') continue;
      conditions.set(then.key, {
        ...then,
        detail: say`As of ${{ at: question.at }}: ${then.detail ?? 'not done.'}`,
      });
    }
    return [...conditions.values()];
  });
}
