export async function secondsFor(work: () => Promise<unknown>): Promise<number> {
  const began = performance.now();
  await work();
  return (performance.now() - began) / 1000;
}

/** By nearest rank. */
export function percentile(values: number[], percent: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.ceil((percent / 100) * sorted.length) - 1] ?? NaN;
}

export function median(values: number[]): number {
  return percentile(values, 50);
}

export function rounded(value: number): number {
  return Number(value.toPrecision(3));
}

/** 0, 1, 2 and so on. */
export function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

export function inGroupsOf<Item>(size: number, items: Item[]): Item[][] {
  return upTo(Math.ceil(items.length / size)).map((n) => items.slice(n * size, (n + 1) * size));
}

/** Standard output is for the result alone. */
export function progress(text: string): void {
  console.error(`${process.uptime().toFixed(0).padStart(4)} s  ${text}`);
}
