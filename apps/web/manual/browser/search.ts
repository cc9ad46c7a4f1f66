export interface Section {
  href: string;
  pageTitle: string;
  heading: string;
  text: string;
}

const MAX_RESULTS = 25;
const EXCERPT = { before: 60, length: 220 };
const POINTS = { heading: 10, pageTitle: 6, mostForText: 5 };

/** Words of a question that say nothing of its subject. */
const FILLER = new Set('a an and can do does for how i in is my of on the to what why'.split(' '));

/** So that "cylinders" finds "cylinder", and "curing" finds "cure". */
function stemOf(word: string): string {
  return word.replace(/(ing|ed|es|e|s)$/, (ending, _, at: number) => (at >= 3 ? '' : ending));
}

/** Each matches the start of a word. Only letters and digits get into a pattern. */
function patternsOf(query: string): RegExp[] {
  const words = query.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  const telling = words.filter((word) => !FILLER.has(word));
  return (telling.length > 0 ? telling : words).map(
    (word) => new RegExp(`(?<![\\p{L}\\p{N}])${stemOf(word)}`, 'giu'),
  );
}

function pointsFor({ pageTitle, heading, text }: Section, pattern: RegExp): number {
  const count = (within: string): number => within.match(pattern)?.length ?? 0;
  return (
    (count(heading) && POINTS.heading) +
    (count(pageTitle) && POINTS.pageTitle) +
    Math.min(count(text), POINTS.mostForText)
  );
}

function excerptOf(text: string, patterns: RegExp[]): string {
  const found = patterns.map((pattern) => text.search(pattern)).find((at) => at >= 0) ?? 0;
  const start = text.lastIndexOf(' ', found - EXCERPT.before) + 1;
  const end = text.indexOf(' ', start + EXCERPT.length);
  return (start > 0 ? '… ' : '') + (end < 0 ? text.slice(start) : `${text.slice(start, end)} …`);
}

/** The sections that have every word, best first, each cut down to the text around the words. */
export function search(sections: Section[], query: string): Section[] {
  const patterns = patternsOf(query);
  if (patterns.length === 0) return [];
  return sections
    .map((section) => ({ section, points: patterns.map((each) => pointsFor(section, each)) }))
    .filter(({ points }) => !points.includes(0))
    .map(({ section, points }) => ({ section, total: points.reduce((sum, each) => sum + each) }))
    .sort((a, b) => b.total - a.total)
    .slice(0, MAX_RESULTS)
    .map(({ section }) => ({ ...section, text: excerptOf(section.text, patterns) }));
}
