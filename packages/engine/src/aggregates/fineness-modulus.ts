import { type Grading, type Sieve, SIEVE_STACK, SIEVES } from './sieves';

/** Percent passing, for the sieves on which it is known. */
export type Passing = Partial<Record<Sieve, number>>;

const SERIES: Sieve[] = [
  'in1_1_2',
  'in3_4',
  'in3_8',
  'no4',
  'no8',
  'no16',
  'no30',
  'no50',
  'no100',
];

/** The finest sieve of the series that every stack for stone has. */
const FINEST_FOR_STONE = SIEVES.no8.opening;

function passingOf(sieve: Sieve, passing: Passing, grading: Grading): number | undefined {
  if (passing[sieve] !== undefined) return passing[sieve];
  const { opening } = SIEVES[sieve];
  const used = SIEVE_STACK.filter((each) => passing[each] !== undefined);
  const finer = used.find((each) => SIEVES[each].opening < opening);
  if (!finer) return grading !== 'fine' && opening < FINEST_FOR_STONE ? 0 : undefined;
  // What the top sieve holds is taken to pass the sieve above it.
  return finer === used[0] || passing[finer] === 100 ? 100 : undefined;
}

/** Undefined when the stack skips a sieve of the series. The few fines of a stone count as retained. */
export function finenessModulusOf(passing: Passing, grading: Grading): number | undefined {
  let retained = 0;
  for (const sieve of SERIES) {
    const percent = passingOf(sieve, passing, grading);
    if (percent === undefined) return undefined;
    retained += 100 - percent;
  }
  return retained / 100;
}
