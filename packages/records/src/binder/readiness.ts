import {
  type Readiness,
  READINESS_TOPIC_NAMES,
  type ReadinessItem,
  type ReadinessLine,
  type ReadinessPart,
  type ReadinessTopic,
} from '@castbook/contracts';
import type { Day, Instant } from '@castbook/engine';
import { groupBy } from '../trends';

export interface ReadinessFinding extends ReadinessItem {
  /** What is the matter. Findings that share it share a line. */
  title: string;
  /** It is in order today, and soon will not be. */
  isWarning?: boolean;
}

/** A part that the plant does not use is undefined, and one that is in order is empty. */
export type ReadinessFindings = Partial<Record<ReadinessTopic, ReadinessFinding[]>>;

const TOPICS = Object.keys(READINESS_TOPIC_NAMES) as ReadinessTopic[];

export function readinessLinesOf(findings: ReadinessFinding[]): ReadinessLine[] {
  const lines = [...groupBy(findings, ({ title }) => title)].map(([title, alike]) => ({
    title,
    isGap: alike.some(({ isWarning }) => !isWarning),
    items: alike.map(({ name, detail, href }) => ({ name, detail, href })),
  }));
  return lines.sort((a, b) => Number(b.isGap) - Number(a.isGap));
}

export function gapCountOf(lines: ReadinessLine[]): number {
  return lines.reduce((count, { isGap, items }) => count + (isGap ? items.length : 0), 0);
}

function answerOf(
  parts: ReadinessPart[],
  gapCount: number,
): Pick<Readiness, 'answer' | 'headline'> {
  if (gapCount > 0) {
    const gaps = gapCount === 1 ? '1 gap' : `${gapCount.toLocaleString('en-US')} gaps`;
    return { answer: 'not-ready', headline: `Not ready: an auditor would find ${gaps}` };
  }
  // A manual by itself shows no work.
  if (parts.every(({ topic }) => topic === 'manual')) {
    return { answer: 'nothing-recorded', headline: 'Nothing is recorded for an auditor yet' };
  }
  return { answer: 'ready', headline: 'Ready: Castbook finds no gap in these records' };
}

export function readinessOf(findings: ReadinessFindings, asOf: Instant, since: Day): Readiness {
  const parts = TOPICS.flatMap((topic) => {
    const found = findings[topic];
    return found ? { topic, lines: readinessLinesOf(found) } : [];
  });
  const gapCount = gapCountOf(parts.flatMap(({ lines }) => lines));
  return { asOf, since, ...answerOf(parts, gapCount), gapCount, parts };
}
