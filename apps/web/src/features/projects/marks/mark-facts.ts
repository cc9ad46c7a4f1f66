import type { Show } from '@/data/hooks/session';
import { formatStrandNumbers, valuesOf } from '@castbook/contracts';
import { STRAND_SIZES, type StrandSizeName } from '@castbook/engine';
import {
  Definitions,
  describeData,
  type MarkData,
  markKind,
  sectionFrom,
  tendonsOfMark,
} from '@castbook/records';
import { describePattern } from './pattern-edits';

function sizeInWords(size: StrandSizeName, show: Show): string {
  return STRAND_SIZES[size][show.units === 'si' ? 'metricTitle' : 'title'];
}

function describeGroups({ strandGroups = [] }: MarkData, show: Show): string {
  const lines = strandGroups.map(({ name, size, finalForce, temporary }, index) => {
    const steel = `${sizeInWords(size, show)}, at ${show.amount(finalForce.value, 'kip')}`;
    return `${index + 1}. ${name}: ${steel}${temporary ? ', temporary' : ''}`;
  });
  return lines.join('\n');
}

function describeTendons(mark: MarkData, show: Show): string {
  const lines = tendonsOfMark(mark).map((group) => {
    const { name, numbers, strandsInTendon, size, finalForce, expectedElongation } = group;
    const steel = `${strandsInTendon} × ${sizeInWords(size, show)}`;
    const stretch = expectedElongation
      ? `, stretching ${show.amount(expectedElongation.value, 'in')}`
      : '';
    return `${name} (${formatStrandNumbers(numbers)}): each ${steel}, at ${show.amount(finalForce.value, 'kip')}${stretch}`;
  });
  return lines.join('\n');
}

/** A mark's fields in words, by title, with its strands summed up by row. */
export function factsOfMark(mark: MarkData, show: Show): Map<string, string> {
  const inBrief: Record<string, string | undefined> = {
    strands: describePattern(valuesOf(mark.strands), show.units),
    strandGroups: describeGroups(mark, show),
    tendons: describeTendons(mark, show),
    section: mark.section.shape === 'library' ? sectionFrom(mark.section).title : undefined,
  };
  const details = describeData(markKind, mark, new Definitions([])).filter(
    ({ name }) => name !== 'projectId',
  );
  return new Map(
    details.map(({ name, title, value }) => [title, inBrief[name] ?? show.phrase(value)]),
  );
}
