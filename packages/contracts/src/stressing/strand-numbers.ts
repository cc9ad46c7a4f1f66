export const MAX_STRANDS = 500;

const RANGE = /^(\d{1,3})(?:\s*[-–]\s*(\d{1,3}))?$/;

/** Reads "1-12, 15" as its numbers, rising. Undefined if it is no such list. */
export function parseStrandNumbers(typed: string): number[] | undefined {
  const numbers = new Set<number>();
  for (const part of typed.split(',')) {
    const [, from, to = from] = RANGE.exec(part.trim()) ?? [];
    const [first, last] = [Number(from), Number(to)];
    if (!(first >= 1 && first <= last && last <= MAX_STRANDS)) return undefined;
    for (let number = first; number <= last; number++) numbers.add(number);
  }
  return [...numbers].sort((a, b) => a - b);
}

/** Writes numbers as "1-12, 15". */
export function formatStrandNumbers(numbers: number[]): string {
  const runs: { first: number; last: number }[] = [];
  for (const number of numbers.toSorted((a, b) => a - b)) {
    const run = runs.at(-1);
    if (run && number <= run.last + 1) run.last = number;
    else runs.push({ first: number, last: number });
  }
  return runs.map(({ first, last }) => (first === last ? first : `${first}-${last}`)).join(', ');
}
