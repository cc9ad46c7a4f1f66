import { type Gate, GATE_NAMES, Problem } from '@castbook/contracts';
import type { Instant } from '@castbook/engine';
import {
  followUp,
  type FollowUp,
  type GateQuestion,
  type PlantRecord,
  type PourFile,
  type Submission,
} from '../core';
import {
  DETENSIONING,
  firstLoadedAt,
  placingKind,
  projectsOf,
  releasedAt,
  releaseKind,
  shipmentKind,
} from '../pours';
import type { JudgedCondition } from './conditions';
import { evaluateGate } from './evaluate-gate';
import { gateResultKind } from './kinds';

/** The record that says each gate's work was done. */
export const MILESTONE_KINDS = { pour: placingKind, release: releaseKind, ship: shipmentKind };

interface Milestone {
  pieceId?: string;
  alreadyDone?: boolean;
}

function questionOf(kind: string, data: unknown, at: Instant): GateQuestion | undefined {
  const gates = Object.keys(MILESTONE_KINDS) as Gate[];
  const gate = gates.find((each) => MILESTONE_KINDS[each].name === kind);
  return gate && { gate, at, pieceId: (data as Milestone).pieceId };
}

function lastWorkIn(file: PourFile, since: Instant): Instant {
  return file.records.reduce(
    (last, { measuredAt }) => (measuredAt > last ? measuredAt : last),
    since,
  );
}

/** Refuses to start work at a shut gate. Work that is already done is a fact, and is never refused. */
export function refuseAtShutGate(entry: Submission, file: PourFile): void {
  const question = questionOf(entry.kind, entry.data, entry.measuredAt);
  if (!question || entry.corrects || (entry.data as Milestone).alreadyDone) return;

  // An earlier time must not slip past a hold or a failure that has been recorded since.
  const since = evaluateGate(file, { ...question, at: lastWorkIn(file, question.at) }).unmet;
  const failedSince = since.filter((condition) => condition.verdict === 'fail');
  const unmet = [...evaluateGate(file, question).unmet, ...failedSince];
  if (unmet.length === 0) return;
  const needs = [...new Set(unmet.map((condition) => condition.title))].join('; ');
  const name = GATE_NAMES[question.gate].toLowerCase();
  throw new Problem('gate-shut', `The ${name} gate is closed. It still needs: ${needs}.`);
}

function resultOf(
  question: GateQuestion,
  conditions: JudgedCondition[],
  projectId?: string,
): FollowUp {
  const unmet = conditions.filter((condition) => !condition.isMet);
  const overridden = conditions.filter((condition) => condition.override);
  const outcomeIfMet = overridden.length > 0 ? 'overridden' : 'met';
  return followUp(gateResultKind, {
    ...question,
    projectId,
    outcome: unmet.length > 0 ? 'unmet' : outcomeIfMet,
    waivedKeys: [...unmet, ...overridden].map((condition) => condition.key),
    unmet: unmet.map((condition) => condition.title),
    overridden: overridden.map((condition) => condition.title),
  });
}

/** The release gate is judged at the first cut, if that is earlier than the recorded release. */
function questionAfter(record: PlantRecord, file: PourFile): GateQuestion | undefined {
  const { kind, body, measuredAt } = record;
  if (body.corrects?.withdrawn) return undefined;
  const atFirstCut: GateQuestion = { gate: 'release', at: firstLoadedAt(file) ?? measuredAt };
  if (kind === releaseKind.name)
    return atFirstCut.at < measuredAt ? atFirstCut : questionOf(kind, body.data, measuredAt);
  if (kind !== DETENSIONING.name) return questionOf(kind, body.data, measuredAt);

  const released = releasedAt(file);
  if (released) return measuredAt < released ? atFirstCut : undefined;
  // A logger's file may yet be on its way, and the release will judge that. Weak concrete cannot wait.
  const { unmet } = evaluateGate(file, atFirstCut);
  return unmet.some(({ verdict, step }) => verdict === 'fail' || step === 'cylinders')
    ? atFirstCut
    : undefined;
}

/** Judges a gate as of the time of its work, and puts what it found on the record. */
export function recordGateResult(record: PlantRecord, file: PourFile): FollowUp[] {
  const question = questionAfter(record, file);
  if (!question) return [];

  const { conditions } = evaluateGate(file, question);
  const projects = projectsOf(file);
  if (question.pieceId || projects.length < 2) return [resultOf(question, conditions)];
  return projects.map(({ id }) => {
    const visible = conditions.filter((condition) => (condition.projectId ?? id) === id);
    return resultOf(question, visible, id);
  });
}
