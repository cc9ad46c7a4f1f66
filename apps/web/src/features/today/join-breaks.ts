import type { DueListing } from '@castbook/contracts';
import { BREAK_KEY_PREFIX, cylinderOfKey } from '@castbook/records';

type Listed = Pick<DueListing, 'key' | 'title' | 'pourId' | 'dueAt'>;

const BREAK_TITLE = /^Break ([^:]+): (.+)$/;

function inOrder(a: Listed, b: Listed): number {
  return a.dueAt.localeCompare(b.dueAt) || a.title.localeCompare(b.title, 'en', { numeric: true });
}

/** Companions are one trip to the break room, so they share a line. It opens the first of them. */
export function joinBreaks<Work extends Listed>(due: Work[]): Work[] {
  const lines = new Map<string, { first: Work; labels: string[]; what?: string }>();
  for (const work of due.toSorted(inOrder)) {
    const match = work.key.startsWith(BREAK_KEY_PREFIX) ? BREAK_TITLE.exec(work.title) : null;
    const [, label, what] = match ?? [];
    const sitting = what ? [cylinderOfKey(work.key).setId, work.dueAt, what] : [work.key];
    const key = [work.pourId, ...sitting].join(' ');
    const line = lines.get(key) ?? { first: work, labels: [], what };
    if (label) line.labels.push(label);
    lines.set(key, line);
  }
  return [...lines.values()].map(({ first, labels, what }) =>
    what ? { ...first, title: `Break ${labels.join(', ')}: ${what}` } : first,
  );
}
