const NUMBERED = /^(.*?)(\d{1,9})$/s;
const SHORTEST_RUN = 3;

export function byPieceName(a: string, b: string): number {
  return a.localeCompare(b, 'en', { numeric: true });
}

function nameAfter(name: string): string | undefined {
  const [, stem, digits] = NUMBERED.exec(name) ?? [];
  return digits && stem + String(Number(digits) + 1).padStart(digits.length, '0');
}

/** "H1-1 to H1-17, H2-3". A run has no gap, so it never takes in a piece that is not meant. */
export function piecesInShort(names: string[]): string {
  const runs: string[][] = [];
  for (const name of names.toSorted(byPieceName)) {
    const run = runs.find((each) => nameAfter(each.at(-1) ?? '') === name);
    if (run) run.push(name);
    else runs.push([name]);
  }
  return runs
    .flatMap((run) => (run.length < SHORTEST_RUN ? run : `${run[0]} to ${run.at(-1)}`))
    .join(', ');
}
