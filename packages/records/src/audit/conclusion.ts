import type { FindingTopic, RequirementStanding } from '@castbook/contracts';
import type { Verdict } from '@castbook/engine';
import type { PlantRecord, PourFile } from '../core';
import { releasedAt } from '../pours';
import { pieceStatusOf, recordsOfPiece, titleOf } from '../read';
import type { PieceAudit } from './audit-piece';
import { stepOf } from './step-of';
import { isNotFullyJudged } from './stands';

/** The answer to "is this piece's record complete?", and what the answer rests on. */
export interface Conclusion {
  verdict: Verdict;
  headline: string;
  detail: string;
}

type Heading = Omit<Conclusion, 'detail'>;

const LABELS = {
  failed: 'Not met or not settled',
  missing: 'Missing',
  overridden: 'Overridden',
  flagged: 'Flagged',
  settled: 'Failed, and settled',
  unjudged: 'Not fully judged',
  awaited: 'Still to come',
};

/** Titles, by what is the matter with them. */
type Shortfalls = Record<keyof typeof LABELS, string[]>;

function shortfallsOf(
  file: PourFile,
  pieceId: string,
  { requirements, findings }: PieceAudit,
): Shortfalls {
  const needing = (standing: RequirementStanding): string[] =>
    requirements.filter((each) => each.standing === standing).map(({ title }) => title);
  const raised = (isSettled: boolean): string[] =>
    findings.filter((each) => each.isSettled === isSettled).map(({ title }) => title);
  const found = (topic: FindingTopic): string[] =>
    findings.filter((each) => each.topic === topic).map(({ title }) => title);
  const waived = needing('overridden');
  // A step that is still under way is rightly undecided.
  const isUnderWay = (record: PlantRecord): boolean =>
    (stepOf(record) === 'curing' && !releasedAt(file)) ||
    requirements.some(({ step, standing }) => standing === 'pending' && step === stepOf(record));
  const unjudged = recordsOfPiece(file, pieceId).filter(
    (record) => isNotFullyJudged(file, record) && !isUnderWay(record),
  );
  return {
    failed: [...needing('failed'), ...raised(false)],
    missing: found('gap'),
    overridden: waived.length > 0 ? waived : found('override'),
    flagged: found('flagged'),
    settled: raised(true),
    unjudged: unjudged.map((record) => titleOf(record, file)),
    awaited: needing('pending'),
  };
}

function headingOf(file: PourFile, pieceId: string, audit: PieceAudit, short: Shortfalls): Heading {
  const status = pieceStatusOf(file, pieceId);
  if (status === 'rejected') return { verdict: 'fail', headline: 'Rejected' };
  if (status === 'held') return { verdict: 'fail', headline: 'On hold' };
  if (short.failed.length > 0) return { verdict: 'fail', headline: 'A requirement is not met' };
  if (short.missing.length > 0) return { verdict: 'fail', headline: 'The record has gaps' };
  if (short.awaited.length > 0) return { verdict: 'incomplete', headline: 'Not complete yet' };
  const hasExceptions =
    Object.values(short).some((titles) => titles.length > 0) ||
    audit.requirements.some(({ standing }) => standing !== 'met');
  return hasExceptions
    ? { verdict: 'incomplete', headline: 'Complete, with exceptions' }
    : { verdict: 'pass', headline: 'Complete' };
}

const MOST_NAMED = 4;

function firstFew(titles: string[]): string {
  const distinct = [...new Set(titles)];
  const more = distinct.length - MOST_NAMED;
  return distinct.slice(0, MOST_NAMED).join('; ') + (more > 0 ? `; and ${more} more` : '');
}

export function conclusionOf(file: PourFile, pieceId: string, audit: PieceAudit): Conclusion {
  const short = shortfallsOf(file, pieceId, audit);
  const met = audit.requirements.filter(({ standing }) => standing === 'met');
  const listed = (Object.keys(LABELS) as (keyof Shortfalls)[])
    .filter((matter) => short[matter].length > 0)
    .map((matter) => `${LABELS[matter]}: ${firstFew(short[matter])}.`);
  const count = `${met.length} of ${audit.requirements.length} requirements are met.`;
  return { ...headingOf(file, pieceId, audit, short), detail: [count, ...listed].join(' ') };
}
