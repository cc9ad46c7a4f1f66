/** Coarsest first, with each opening in millimeters (ASTM E11). Records store the keys. */
export const SIEVES = {
  in2: { name: '2 in', opening: 50 },
  in1_1_2: { name: '1-1/2 in', opening: 37.5 },
  in1: { name: '1 in', opening: 25 },
  in3_4: { name: '3/4 in', opening: 19 },
  in1_2: { name: '1/2 in', opening: 12.5 },
  in3_8: { name: '3/8 in', opening: 9.5 },
  in1_4: { name: '1/4 in', opening: 6.3 },
  no4: { name: 'No. 4', opening: 4.75 },
  no8: { name: 'No. 8', opening: 2.36 },
  no16: { name: 'No. 16', opening: 1.18 },
  no30: { name: 'No. 30', opening: 0.6 },
  no50: { name: 'No. 50', opening: 0.3 },
  no100: { name: 'No. 100', opening: 0.15 },
  no200: { name: 'No. 200', opening: 0.075 },
} as const;

export type Sieve = keyof typeof SIEVES;

export const SIEVE_STACK = Object.keys(SIEVES) as Sieve[];

export const SIEVE_NAMES = Object.fromEntries(
  SIEVE_STACK.map((sieve) => [sieve, SIEVES[sieve].name]),
) as Record<Sieve, string>;

export const GRADING_NAMES = {
  fine: 'Fine aggregate (sand)',
  'no-57': 'No. 57 stone',
  'no-67': 'No. 67 stone',
  'no-7': 'No. 7 stone',
  'no-8': 'No. 8 stone',
} as const;

export type Grading = keyof typeof GRADING_NAMES;

/** Leaves what tells one name from another, so that `#4`, `No 4` and `no. 4` are alike. */
function bare(name: string): string {
  return name
    .toLowerCase()
    .replace(/^\s*(#|no[.-]?)/, 'no')
    .replace(/("|inch(es)?|in\.)\s*$/, 'in')
    .replace(/[µμ]m/, 'um')
    .replace(/[\s-]/g, '');
}

/** By its US name, its opening in SI, or its key. */
export function sieveNamed(written: string): Sieve | undefined {
  const wanted = bare(written);
  const [, size, unit] = /^([\d.]+)(mm|um)$/.exec(wanted) ?? [];
  const opening = Number(size) / (unit === 'um' ? 1000 : 1);
  return SIEVE_STACK.find(
    (sieve) =>
      [sieve, bare(SIEVES[sieve].name)].includes(wanted) || SIEVES[sieve].opening === opening,
  );
}

/** `fine`, or a size number such as `No. 57` or `57`. */
export function gradingNamed(written: string): Grading | undefined {
  const spellings = [bare(written), `no${bare(written)}`];
  return (Object.keys(GRADING_NAMES) as Grading[]).find((each) => spellings.includes(bare(each)));
}
