import type { Difference } from '@castbook/contracts';
import type { Phrase } from '@castbook/engine';
import { isSameJson } from '@castbook/ledger';
import type { Detail } from './describe';

/** A longer value, such as a pattern of strands, is named and not quoted. */
const MAX_PARTS_QUOTED = 5;

const NOT_SET: Phrase = ['not set'];

/** The fields whose values differ between two versions of one thing. */
export function differencesBetween(before: Detail[], after: Detail[]): Difference[] {
  const valueIn = (details: Detail[], title: string): Phrase =>
    details.find((detail) => detail.title === title)?.value ?? NOT_SET;
  const titles = new Set([...before, ...after].map(({ title }) => title));
  return [...titles].flatMap((title): Difference[] => {
    const [was, now] = [valueIn(before, title), valueIn(after, title)];
    if (isSameJson(was, now)) return [];
    const isLong = Math.max(was.length, now.length) > MAX_PARTS_QUOTED;
    return [isLong ? { title } : { title, was, now }];
  });
}
