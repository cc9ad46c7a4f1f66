import type { Gate } from '@castbook/contracts';
import type { Instant } from '@castbook/engine';
import {
  pieceIdOf,
  verdictOf,
  type GateCondition,
  type GateQuestion,
  type PlantRecord,
  type PourFile,
  type RecordOf,
} from '../core';
import { isAccepted, nonconformanceOver } from '../nonconformances';
import { lineOf, linePiece, placedAt, releasedAt } from '../pours';
import { WORK_FEATURES } from '../work-features';
import { gateOverrideKind, gateResultKind } from './kinds';

export interface JudgedCondition extends GateCondition {
  /** It failed, and an engineer has answered for that. */
  isAccepted: boolean;
  override?: RecordOf<typeof gateOverrideKind>;
  isMet: boolean;
}

export interface GateState extends GateQuestion {
  conditions: JudgedCondition[];
  unmet: JudgedCondition[];
  isOpen: boolean;
}

const WORK_KINDS = WORK_FEATURES.flatMap(({ kinds }) => kinds).filter(
  (kind) => kind.scope === 'pour',
);
const TIMELESS_KINDS = new Set(WORK_KINDS.filter((kind) => kind.timeless).map((kind) => kind.name));
const STEPS_BY_KIND = new Map(WORK_KINDS.map((kind) => [kind.name, kind.step]));

/** Only the work that had been done by then, whenever its record arrived. */
function workDoneBy(file: PourFile, at: Instant): PourFile {
  // A correction may move an entry's time, so what it replaced must not stand in for it.
  return file.where(
    (record) =>
      TIMELESS_KINDS.has(record.kind) || (record.measuredAt <= at && file.isCurrent(record)),
  );
}

function conditionsOf(file: PourFile, question: GateQuestion): JudgedCondition[] {
  const found = WORK_FEATURES.flatMap((feature) => feature.conditions?.(question, file) ?? []);
  return found.map((condition) => {
    const piece = lineOf(file).find(({ id }) => id === condition.pieceId);
    const { failures = [], verdictOtherwise = 'pass' } = condition;
    const accepted =
      condition.verdict === 'fail' &&
      failures.length > 0 &&
      failures.every((failure) => isAccepted(file, failure, question));
    const verdict = accepted ? verdictOtherwise : condition.verdict;
    return {
      ...condition,
      // A key is stored where every project can read it, so it holds no piece's own id.
      key: piece ? `${condition.key}@${piece.placeId}` : condition.key,
      projectId: piece?.project.id ?? condition.projectId,
      verdict,
      isAccepted: accepted,
      isMet: verdict === 'pass',
    };
  });
}

/** What an earlier gate needed, did not waive, and no longer has, as when an entry was withdrawn. */
function lapsedSince(file: PourFile, gate: Gate, at: Instant, pieceId: string): JudgedCondition[] {
  const { project } = linePiece(file, pieceId);
  const waived = file
    .current(gateResultKind)
    .flatMap(({ body: { data } }) => (data.gate === gate ? data.waivedKeys : []));

  return conditionsOf(file, { gate, at }).filter((condition) => {
    const isOurs = (condition.pieceId ?? pieceId) === pieceId;
    const isOurProjects = (condition.projectId ?? project.id) === project.id;
    // A failure has its nonconformance, which the ship gate lists by itself.
    const { nonconformanceId, failures = [] } = condition;
    const hasNonconformance =
      nonconformanceId !== undefined ||
      (failures.length > 0 && failures.every(({ id }) => nonconformanceOver(file, id)));
    const isAnsweredElsewhere = hasNonconformance && condition.verdict === 'fail';
    const hasLapsed = !condition.isMet && !waived.includes(condition.key);
    return isOurs && isOurProjects && hasLapsed && !isAnsweredElsewhere;
  });
}

function allConditions(file: PourFile, question: GateQuestion): JudgedCondition[] {
  const { pieceId } = question;
  const own = conditionsOf(file, question);
  if (!pieceId) return own;

  const earlierGates = [['pour', placedAt(file)] as const, ['release', releasedAt(file)] as const];
  const lapsed = earlierGates.flatMap(([gate, at]) =>
    at ? lapsedSince(file, gate, at, pieceId) : [],
  );
  const all = [...own, ...lapsed];
  return all.filter(({ key }, index) => all.findIndex((each) => each.key === key) === index);
}

/**
 * A low break or a checklist fault opens no nonconformance, so nothing else would stop one that
 * came after an override from passing under it unseen.
 */
function hasFailedSince(
  file: PourFile,
  override: PlantRecord,
  { step, pieceId }: GateCondition,
): boolean {
  return file.records.slice(file.records.indexOf(override)).some((record) => {
    const isOfCondition =
      STEPS_BY_KIND.get(record.kind) === step &&
      (!pieceId || (pieceIdOf(record) ?? pieceId) === pieceId);
    return isOfCondition && verdictOf(record) === 'fail' && !nonconformanceOver(file, record.id);
  });
}

function withOverrides(
  file: PourFile,
  question: GateQuestion,
  conditions: JudgedCondition[],
): JudgedCondition[] {
  const overrides = file.current(gateOverrideKind).filter(({ body: { data } }) => {
    return data.gate === question.gate && data.pieceId === question.pieceId;
  });
  return conditions.map((condition) => {
    if (condition.isMet || condition.cannotBeOverridden) return condition;
    const override = overrides.find(
      (each) =>
        each.body.data.conditionKeys.includes(condition.key) &&
        !hasFailedSince(file, each, condition),
    );
    return { ...condition, override, isMet: override !== undefined };
  });
}

/** A gate's own needs, answered by the whole file: by what was recorded after its time too. */
export function conditionsAsTheyStand(file: PourFile, question: GateQuestion): JudgedCondition[] {
  return withOverrides(file, question, conditionsOf(file, question));
}

/** What a gate needs, and how each need stood at `question.at`. */
export function evaluateGate(wholeFile: PourFile, question: GateQuestion): GateState {
  const file = workDoneBy(wholeFile, question.at);
  const conditions = withOverrides(file, question, allConditions(file, question));
  const unmet = conditions.filter((condition) => !condition.isMet);
  return { ...question, conditions, unmet, isOpen: unmet.length === 0 };
}
