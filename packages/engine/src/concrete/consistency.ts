export const CONSISTENCY_NAMES = {
  conventional: 'Conventional',
  'self-consolidating': 'Self-consolidating',
  'zero-slump': 'Zero-slump',
} as const;

export type Consistency = keyof typeof CONSISTENCY_NAMES;

export const SELF_CONSOLIDATING_TESTS = [
  't50Seconds',
  'stabilityIndex',
  'jRing',
  'penetrationMm',
] as const;

const ALL_CONSISTENCY_TESTS = ['slump', 'slumpFlow', ...SELF_CONSOLIDATING_TESTS] as const;

type ConsistencyTest = (typeof ALL_CONSISTENCY_TESTS)[number];

const TESTS_OF: Record<Consistency, readonly ConsistencyTest[]> = {
  conventional: ['slump'],
  'self-consolidating': ['slumpFlow', ...SELF_CONSOLIDATING_TESTS],
  'zero-slump': [],
};

/** The tests that show how a mix flows. A mix that does not say what it is may take either one. */
export function flowTestsOf(consistency?: Consistency): ('slump' | 'slumpFlow')[] {
  const both = ['slump', 'slumpFlow'] as const;
  return both.filter((test) => !consistency || TESTS_OF[consistency].includes(test));
}

/** Whether such a mix can be asked for a test. One that was taken anyway is still judged. */
export function fitsConsistency(test: string, consistency?: Consistency): boolean {
  const fitting: readonly string[] = consistency ? TESTS_OF[consistency] : flowTestsOf();
  return fitting.includes(test) || !ALL_CONSISTENCY_TESTS.some((each) => each === test);
}
