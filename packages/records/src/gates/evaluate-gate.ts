import type { Instant } from '@castbook/engine';
import { judgedAgain } from '../bad-news';
import { rememberedByName, type GateQuestion, type PourFile } from '../core';
import { fileOfPiece } from '../pours';
import type { JudgedCondition } from './conditions';
import { gateOverrideKind } from './kinds';
import { isWithEngineer, needsAt, needsOfPiece, passedAt } from './needs';
import { withOverrides, type GateOverride } from './overrides';
import { revisionConditions } from './shortfalls';
import { unansweredAt } from './unanswered';

export interface GateState extends GateQuestion {
  conditions: JudgedCondition[];
  unmet: JudgedCondition[];
  isOpen: boolean;
}

const knownWaivers = rememberedByName<PourFile, JudgedCondition[]>();

/** An override waives only those of the conditions that it names which were unmet when it was made. */
export function waivedBy(file: PourFile, override: GateOverride): JudgedCondition[] {
  return knownWaivers(file, override.id, () => {
    const { gate, pieceId, conditionKeys } = override.body.data;
    const later = new Set(
      file.records
        .slice(file.records.findIndex(({ id }) => id === override.id))
        .map(({ id }) => id),
    );
    const then = file
      .asKnown(
        ({ recordId, receivedAt }) => receivedAt <= override.receivedAt && !later.has(recordId),
      )
      .where(({ kind }) => kind !== gateOverrideKind.name);
    const asStored = then.but({
      records: then.records.map(({ stored, ...record }) => ({
        ...record,
        body: stored ?? record.body,
      })),
    });
    const { unmet } = evaluateGate(asStored, { gate, pieceId, at: override.measuredAt });
    return unmet.filter(({ key }) => conditionKeys.includes(key));
  });
}

function withAllElse(
  file: PourFile,
  question: GateQuestion,
  needs: JudgedCondition[],
): JudgedCondition[] {
  const overridden = (conditions: JudgedCondition[]): JudgedCondition[] =>
    withOverrides(file, question, conditions, (override) => waivedBy(file, override));
  const judged = overridden(needs);
  const revised = question.gate === 'pour' ? [] : revisionConditions(file, question);
  return [...judged, ...overridden(unansweredAt(file, question, judged)), ...revised];
}

/** The file that a piece's gate, audit and certificate all read. */
export function judgedFileOf(file: PourFile, pieceId: string): PourFile {
  return judgedAgain(fileOfPiece(file, pieceId));
}

/** Everything that a piece needs, at all three gates, and how each need stands at a time. */
export function conditionsOfPiece(
  wholeFile: PourFile,
  pieceId: string,
  at: Instant,
): JudgedCondition[] {
  const file = judgedFileOf(wholeFile, pieceId);
  return withAllElse(file, { gate: 'ship', at, pieceId }, needsOfPiece(file, pieceId, at));
}

/** An earlier gate's need is the ship gate's business once it is no longer met, and nothing else says so. */
function isListedForShipping(file: PourFile, pieceId: string, condition: JudgedCondition): boolean {
  if (condition.gate === 'ship') return true;
  if (!passedAt(file, condition.gate, pieceId) || isWithEngineer(file, condition)) return false;
  return !condition.isMet || condition.override?.body.data.gate === 'ship';
}

function conditionsAt(wholeFile: PourFile, question: GateQuestion): JudgedCondition[] {
  const { pieceId, at } = question;
  if (pieceId) {
    return conditionsOfPiece(wholeFile, pieceId, at).filter((each) =>
      isListedForShipping(wholeFile, pieceId, each),
    );
  }
  const file = judgedAgain(wholeFile);
  return withAllElse(file, question, needsAt(file, question));
}

/** What a gate needs, and how each need stood at `question.at`. */
export function evaluateGate(file: PourFile, question: GateQuestion): GateState {
  const conditions = conditionsAt(file, question);
  const unmet = conditions.filter((condition) => !condition.isMet);
  return { ...question, conditions, unmet, isOpen: unmet.length === 0 };
}
