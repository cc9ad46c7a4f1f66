import { DECISION_NAMES, GATE_NAMES, RULING_NAMES } from '@castbook/contracts';
import { type Instant, type Phrase, say } from '@castbook/engine';
import { momentOfAsking, titlesWaivedBy } from '../audit';
import { failureInWords } from '../bad-news';
import { isOf, type PourFile, type Remark, type Standard } from '../core';
import { kindNamed } from '../features';
import { gateOverrideKind, gateResultKind, shortfallsUnder } from '../gates';
import {
  concurrenceInWords,
  distinctFailuresOf,
  measurementsBehind,
  type PieceStanding,
  standingsOf,
} from '../nonconformances';
import { lastRulingOn, otherStandardsOf, poursThatCast, reaches } from '../pours';
import { describeData } from '../read';

export const NEEDED_RULING = 'An engineer ruled on a revision';

/** By how much it was out, or else what was recorded of it. */
function whatWasWrong({ nonconformance, pour, piece }: PieceStanding): Phrase {
  const failures = distinctFailuresOf(nonconformance, piece.id);
  const behind = failures.flatMap((failure) =>
    failure.body.judgement ? [] : measurementsBehind(pour, failure),
  );
  const figures = failureInWords(...new Set([...failures, ...behind]));
  const [first] = failures;
  if (first && isOf(gateResultKind, first))
    return say`Not met: ${[...new Set(first.body.data.unmet)].join('; ')}. ${figures}`;
  if (figures.length > 0 || !first) return figures;
  const details = describeData(kindNamed(first.kind), first.body.data, pour.definitions);
  const measured = details.filter(({ value }) => value.some((part) => typeof part !== 'string'));
  return measured.flatMap(({ title, value }) => say`${title}: ${value}. `);
}

function dispositions(file: PourFile, pieceId: string): Remark[] {
  return standingsOf(file, pieceId).flatMap((standing): Remark[] => {
    const { nonconformance, pour, disposition, decision } = standing;
    if (!disposition || !decision) return [];
    const concurred = concurrenceInWords(standing);
    const decided = say`${DECISION_NAMES[decision]}, by ${disposition.author.name}: ${disposition.body.data.reason}`;
    return [
      {
        title: `${nonconformance.name}: ${nonconformance.headline}`,
        detail: say`${whatWasWrong(standing)}${decided}${concurred ? ` ${concurred}` : ''}`,
        step: 'nonconformance',
        nonconformanceId: nonconformance.id,
        pourId: pour === file ? undefined : pour.id,
      },
    ];
  });
}

function overrides(file: PourFile, pieceId: string): Remark[] {
  return poursThatCast(file, pieceId).flatMap((pour) =>
    pour
      .current(gateOverrideKind)
      .filter((override) => reaches(pour, override, pieceId))
      .map((override) => {
        const { gate, reason } = override.body.data;
        const detail = say`Waived: ${titlesWaivedBy(pour, override).join('; ')}. ${override.author.name}: ${reason}`;
        return { title: `${GATE_NAMES[gate]} gate overridden`, detail };
      }),
  );
}

/** What the piece would lack under another standard, in words. Empty if it meets that one too. */
function lackedUnder(file: PourFile, pieceId: string, now: Instant, standard?: Standard): Phrase {
  const question = { gate: 'ship', at: momentOfAsking(file, now), pieceId } as const;
  const shortfalls = standard ? shortfallsUnder(file, standard, question) : [];
  return shortfalls.flatMap(({ title, detail = [], failures = [] }) => {
    const figures = failureInWords(...failures);
    return figures.length > 0 ? figures : say`${title}: ${detail} `;
  });
}

function lowerStandards(file: PourFile, pieceId: string, now: Instant): Remark[] {
  const { ruledOut, published } = otherStandardsOf(file, pieceId);
  const ruling = lastRulingOn(file, pieceId);
  const withoutRuling = lackedUnder(file, pieceId, now, ruledOut);
  const asPublished = lackedUnder(file, pieceId, now, published);
  const remarks: Remark[] = [];
  if (ruling && withoutRuling.length > 0) {
    const { applies, reason } = ruling.body.data;
    const other = RULING_NAMES[applies === 'basis' ? 'revision' : 'basis'].toLowerCase();
    const detail = say`It is judged only by ${RULING_NAMES[applies].toLowerCase()}. It would not meet ${other}: ${withoutRuling}${ruling.author.name}: ${reason}`;
    remarks.push({ title: NEEDED_RULING, detail });
  }
  if (asPublished.length > 0) {
    const detail = say`It passes by the plant's own copy or a project override. As published: ${asPublished}`;
    remarks.push({ title: 'A looser limit than the published one', detail });
  }
  return remarks;
}

/** All that let a piece through which would not have passed by itself. */
export function exceptionsOf(file: PourFile, pieceId: string, now: Instant): Remark[] {
  const all = [
    ...dispositions(file, pieceId),
    ...overrides(file, pieceId),
    ...lowerStandards(file, pieceId, now),
  ];
  return all.map((remark) => ({ ...remark, isException: true }));
}
