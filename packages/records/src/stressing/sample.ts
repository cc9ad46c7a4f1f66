import {
  elongationSample,
  judge,
  LimitBook,
  strandsToSample,
  type Verdict,
} from '@castbook/engine';
import type { PourFile } from '../core';
import type { StrandGroup, StrandState } from './groups';
import { stressingLimits } from './sheet';

/** Those that were pulled, in the order of their first pull, and then the rest by number. */
function inStressingOrder({ strands }: StrandGroup): StrandState[] {
  const startOf = ({ pulls }: StrandState): string => pulls[0]?.measuredAt ?? '';
  const pulled = strands.filter(({ reading }) => reading);
  pulled.sort((a, b) => startOf(a).localeCompare(startOf(b)));
  return [...pulled, ...strands.filter(({ reading }) => !reading)];
}

/** The places in the order of stressing, from 1, at which the elongation should be read. */
export function placesToSample(file: PourFile, group: StrandGroup): number[] {
  if (group.sheet.body.data.method !== 'single') return group.strands.map((_, index) => index + 1);
  return strandsToSample(group.strands.length, new LimitBook(stressingLimits(file)));
}

/** Whether this strand, if it is pulled now, is one of the sample. */
export function needsElongation(file: PourFile, group: StrandGroup, strand: StrandState): boolean {
  const place = strand.reading
    ? inStressingOrder(group).indexOf(strand) + 1
    : group.strands.filter(({ reading }) => reading).length + 1;
  return placesToSample(file, group).includes(place);
}

/** Whether enough of a group's strands have an elongation. With no rule, all of them must. */
export function sampleVerdict(file: PourFile, group: StrandGroup): Verdict {
  const strands = group.strands.length;
  const withElongation = inStressingOrder(group).flatMap(({ reading }, index) =>
    reading?.body.data.elongation ? [index + 1] : [],
  );
  if (withElongation.length === strands) return 'pass';
  const judgement = judge(elongationSample, { strands, withElongation }, stressingLimits(file));
  return judgement.verdict ?? 'incomplete';
}
