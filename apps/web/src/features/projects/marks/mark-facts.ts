import { valuesOf } from '@castbook/contracts';
import { Definitions, describeData, type MarkData, markKind, sectionFrom } from '@castbook/records';
import type { Show } from '@/data/hooks/session';
import { describePattern } from './pattern-edits';

/** A mark's fields in words, by title, with its strands summed up by row. */
export function factsOfMark(mark: MarkData, show: Show): Map<string, string> {
  const inBrief: Record<string, string | undefined> = {
    strands: describePattern(valuesOf(mark.strands), show.units),
    section: mark.section.shape === 'library' ? sectionFrom(mark.section).title : undefined,
  };
  const details = describeData(markKind, mark, new Definitions([])).filter(
    ({ name }) => name !== 'projectId',
  );
  return new Map(
    details.map(({ name, title, value }) => [title, inBrief[name] ?? show.phrase(value)]),
  );
}
