import { hoursBetween, type Instant, needsConfirming } from '@castbook/engine';
import { judgedAgain } from '../bad-news';
import { conclusionOf, reasonsInShort } from '../certificate';
import { loadsOf } from '../concrete';
import type { PlantRecord, PourFile } from '../core';
import { cylinderLabelsOf, strengthTestsOf } from '../cylinders';
import { materialsOfPiece } from '../materials';
import {
  concurrenceInWords,
  correctiveActionsOf,
  type Nonconformance,
  nonconformancesOf,
} from '../nonconformances';
import { bedsInWords, lineOf, mixesOf, placedAt, planOf } from '../pours';
import { groupBy } from '../trends';
import type {
  DigestedNonconformance,
  DigestedPiece,
  DigestedTest,
  DigestedTicket,
  PourDigest,
} from './digest-types';
import type { LimitUsed } from './limits-in-use';
import { concreteTrailOf, materialTrailOf } from './trail';

function distinct<Item>(items: Item[]): Item[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}

/** Those that were not yet confirmed when these records were judged. */
export function limitsUsedBy(records: PlantRecord[]): LimitUsed[] {
  const checks = records.flatMap(({ body }) => body.judgement?.checks ?? []);
  return distinct(
    checks
      .filter(needsConfirming)
      .map(({ rule, specification, source }) => ({ rule, specification, source })),
  );
}

function piecesOf(file: PourFile, now: Instant): DigestedPiece[] {
  return lineOf(file).map(({ id, name, project }) => {
    const conclusion = conclusionOf(file, id, now);
    const { outcome, verdict, isUnderWay } = conclusion;
    const reasons = reasonsInShort(conclusion);
    return { name, project: project.data.code, outcome, verdict, isUnderWay, reasons };
  });
}

function trailOf(file: PourFile): PourDigest['trail'] {
  const line = lineOf(file);
  const uses = line.flatMap(({ id, name }) =>
    materialTrailOf(file, id).map((item) => ({ item, piece: name })),
  );
  const materials = [...groupBy(uses, ({ item }) => JSON.stringify(item)).values()].map(
    (alike) => ({
      ...alike[0].item,
      only: alike.length < line.length ? alike.map(({ piece }) => piece) : undefined,
    }),
  );
  return [...concreteTrailOf(file), ...materials];
}

function ticketsOf(file: PourFile): DigestedTicket[] {
  return loadsOf(file).flatMap(({ number, mix, batches, isTurnedAway }) =>
    batches.map(({ measuredAt, body: { data, judgement } }) => ({
      at: measuredAt,
      ticket: data.ticket,
      loadNumber: number,
      isTurnedAway,
      mix: mix.name,
      volume: data.volume?.value,
      waterRatio: judgement?.values.waterRatio,
      verdict: judgement?.verdict,
      wanting: (judgement?.checks ?? [])
        .filter(({ verdict }) => verdict !== 'pass')
        .map(({ title, subject }) => (subject ? `${title}: ${subject}` : title)),
    })),
  );
}

function testsOf(file: PourFile): DigestedTest[] {
  return strengthTestsOf(file).map((test) => {
    const { testedAt, purpose, isRoutine, judgement, projectId, cylinders } = test;
    const mouldedAt = cylinders.at(-1)?.mouldedAt;
    return {
      ...{ testedAt, purpose, isRoutine },
      project: file.definitions.withId(projectId)?.name ?? '',
      cylinders: cylinderLabelsOf(test),
      ageHours: mouldedAt ? hoursBetween(mouldedAt, testedAt) : undefined,
      mean: judgement.values.mean,
      required: judgement.values.required,
      verdict: judgement.verdict,
    };
  });
}

function digestOfNonconformance(file: PourFile, whole: Nonconformance): DigestedNonconformance {
  const { id, number, name, headline, severity, need, openedAt, closedAt } = whole;
  const closures = whole.shares.flatMap(({ closure }) => closure?.body.data ?? []);
  const actions = correctiveActionsOf(file).filter((each) => each.nonconformanceId === id);
  return {
    ...{ number, name, headline, severity, need, openedAt, closedAt },
    pieces: whole.pieces.map(({ piece, decision, disposition, isSlip, concurrence }) => ({
      ...{ name: piece.name, decision, isSlip },
      reason: disposition?.body.data.reason,
      by: disposition?.author.name,
      concurred: concurrenceInWords({ concurrence }),
    })),
    causes: distinct(closures.map(({ cause, explanation }) => ({ cause, explanation }))),
    actions: distinct(
      actions.map(({ action, owner, dueOn, done }) => ({
        ...{ action, owner, dueOn },
        doneAt: done?.measuredAt,
      })),
    ),
  };
}

export function digestOfPour(stored: PourFile, now: Instant): PourDigest {
  const file = judgedAgain(stored);
  const standing = file.records.filter((record) => file.isCurrent(record));
  const materials = lineOf(file).flatMap(({ id }) => materialsOfPiece(file, id));
  return {
    name: planOf(file).name,
    bed: bedsInWords(file),
    placedAt: placedAt(file),
    pieces: piecesOf(stored, now),
    trail: trailOf(file),
    usedIds: distinct([
      ...mixesOf(file).map(({ id }) => id),
      ...materials.map(({ definitionId }) => definitionId),
    ]),
    tickets: ticketsOf(file),
    tests: testsOf(file),
    nonconformances: nonconformancesOf(file).map((each) => digestOfNonconformance(file, each)),
    flags: distinct(standing.flatMap(({ body }) => body.flags ?? [])),
    limitsUsed: limitsUsedBy(standing),
  };
}
