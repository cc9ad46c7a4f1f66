import {
  elongationSample,
  judge,
  LimitBook,
  strandsToSample,
  type Verdict,
} from '@castbook/engine';
import { originalIdOf, type PourFile, remembered } from '../core';
import { groupsOn, type StrandGroup, type StrandState } from './groups';
import { firstOfRun } from './held-strands';
import { stressingLimits } from './sheet';

const orderOfEntry = remembered(
  (file: PourFile) => new Map(file.whole.records.map(({ id }, index) => [id, index])),
);

/** A change of pack or jack begins another sheet, but the strands are still sampled as one group. */
function strandsOfRun(file: PourFile, { id, pieceId }: StrandGroup): StrandState[] {
  return groupsOn(file, pieceId)
    .filter((group) => firstOfRun(file, group.id) === firstOfRun(file, id))
    .flatMap(({ strands }) => strands);
}

/**
 * Those that were pulled, in the order of their first pull, and then the rest by number. A bed that
 * is typed from paper has one time for every strand, so the order of entry decides between equals.
 */
function inStressingOrder(file: PourFile, group: StrandGroup): StrandState[] {
  const strands = strandsOfRun(file, group);
  const startOf = ({ pulls }: StrandState): string => pulls[0]?.measuredAt ?? '';
  const entryOf = ({ pulls: [first] }: StrandState): number =>
    (first && orderOfEntry(file).get(originalIdOf(first))) ?? 0;
  const pulled = strands.filter(({ reading }) => reading);
  pulled.sort((a, b) => startOf(a).localeCompare(startOf(b)) || entryOf(a) - entryOf(b));
  const waiting = strands.filter(({ reading }) => !reading).sort((a, b) => a.number - b.number);
  return [...pulled, ...waiting];
}

/** The places in the order of stressing, from 1, at which the elongation should be read. */
function placesToSample(file: PourFile, group: StrandGroup): number[] {
  const strands = strandsOfRun(file, group);
  if (group.sheet.body.data.method !== 'single') return strands.map((_, index) => index + 1);
  return strandsToSample(strands.length, new LimitBook(stressingLimits(file)));
}

/** The strands that need an elongation, if those that are left are pulled by number. */
export function numbersToSample(file: PourFile, group: StrandGroup): number[] {
  const order = inStressingOrder(file, group);
  return placesToSample(file, group).flatMap((place) => order[place - 1]?.number ?? []);
}

/** Whether this strand, if it is pulled now, is one of the sample. */
export function needsElongation(file: PourFile, group: StrandGroup, strand: StrandState): boolean {
  if (strand.reading) return numbersToSample(file, group).includes(strand.number);
  const pulled = strandsOfRun(file, group).filter(({ reading }) => reading);
  return placesToSample(file, group).includes(pulled.length + 1);
}

/** Whether enough of a group's strands have an elongation. With no rule, all of them must. */
export function sampleVerdict(file: PourFile, group: StrandGroup): Verdict {
  const order = inStressingOrder(file, group);
  const strands = order.length;
  const withElongation = order.flatMap(({ reading }, index) =>
    reading?.body.data.elongation ? [index + 1] : [],
  );
  if (withElongation.length === strands) return 'pass';
  const judgement = judge(elongationSample, { strands, withElongation }, stressingLimits(file));
  return judgement.verdict ?? 'incomplete';
}
