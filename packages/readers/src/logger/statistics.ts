import { spaced } from './evidence';

const EXTREME =
  /\b(min|max|minimum|maximum|peak|highest|lowest|(?<=^|temp\w* )(high|low|hi|lo)(?= temp|$))\b/i;
const AVERAGE = /\b(avg|average|mean|median)\b|\bave\.|^ave$/i;
const ANY_STATISTIC = new RegExp(`${EXTREME.source}|${AVERAGE.source}`, 'gi');
const SAYS_NO_PLACE =
  /\b(temp\w*|value|last|smp|inst|daily|hourly|running|overall|all|of|[cf])\b|[^\p{L}\d]/giu;

/** A reading itself, then an average, then an extreme. */
function rankOf(words: string): number {
  if (EXTREME.test(words)) return 2;
  return AVERAGE.test(words) ? 1 : 0;
}

function subjectOf(words: string): string {
  const subject = words.replace(ANY_STATISTIC, '').replace(SAYS_NO_PLACE, ' ');
  return `${subject.toLowerCase()} `.replace(/ +/g, ' ').trimStart();
}

/**
 * Whether each heading is a statistic of what another column gives more directly. Some loggers write
 * nothing but the average or the extremes of each interval, and those are then the readings.
 */
export function statisticsAmong(headings: string[]): boolean[] {
  const columns = headings
    .map(spaced)
    .map((words) => ({ rank: rankOf(words), subject: subjectOf(words) }));
  return columns.map(({ rank, subject }) =>
    columns.some((other) => other.rank < rank && other.subject.startsWith(subject)),
  );
}
