// The words in which a specification is written, so that its file reads as its book does.
import type { Grading, Sieve } from '../aggregates/sieves';
import type { Bound, Condition, ProRata, SourceMark, StatedLimit } from '../limits';
import { quantity, type Unit, type Value } from '../quantities';
import type { Product } from '../sections';
import type { RuleId, Topic } from './chapters';

export type Demand = Omit<StatedLimit, 'rule' | 'source' | 'mark'>;

/** What one clause demands, by rule. A rule with several cases lists them. */
export type Demands = Partial<Record<RuleId, Demand | Demand[]>>;

export type Clause = StatedLimit[];

export interface PublishedSpecification<Id extends string = string> {
  /** Projects store it, so it never changes. */
  id: Id;
  name: string;
  /** Raise it whenever a limit in the file changes. */
  version: number;
  isBase?: boolean;
  clauses: Partial<Record<Topic, Clause[]>>;
}

function clausesMarked(mark: SourceMark): (source: string, demands: Demands) => Clause {
  return (source, demands) =>
    Object.entries(demands).flatMap(([rule, cases]) =>
      [cases].flat().map((demand) => ({ rule, ...demand, source, mark })),
    );
}

// A clause begins with how far it was checked: see `SOURCE_MARK_MEANINGS`.
export const read = clausesMarked('read');
export const quoted = clausesMarked('quoted');
export const recalled = clausesMarked('recalled');
export const house = clausesMarked('house');

/** Clauses that hold only for these products. */
export function forProducts(product: Product | Product[], ...clauses: Clause[]): Clause {
  return clauses.flat().map((limit) => ({ ...limit, when: { product, ...limit.when } }));
}

export function atMost(upper: Bound, unit: Unit): Demand {
  return { upper, unit };
}

export function atLeast(lower: Bound, unit: Unit): Demand {
  return { lower, unit };
}

export function between(lower: Bound, upper: Bound, unit: Unit): Demand {
  return { lower, upper, unit };
}

export function plusOrMinus(size: number, unit: Unit = 'in'): Demand {
  return between(-size, size, unit);
}

/** In inches, in the order in which tables print them. */
export function plusMinus(plus: number, minus: number): Demand {
  return between(-minus, plus, 'in');
}

/** `inches` to either side for each `feet` of the piece's length, or of its size named by `of`. */
export function perFeet(inches: number, feet: number, rest: Partial<ProRata> = {}): Demand {
  const upper = { amount: inches, per: quantity(feet, 'ft'), of: 'length', ...rest };
  return between({ ...upper, amount: -inches }, upper, 'in');
}

/** The book leaves the figure to each project. */
export function byProject(unit: Unit = 'in'): Demand {
  return { unit };
}

export function where(when: Record<string, Condition>, demand: Demand): Demand {
  return { ...demand, when: { ...demand.when, ...when } };
}

/** The least and the most percent that may pass each sieve. */
export function grading(name: Grading, band: Partial<Record<Sieve, [number, number]>>): Demand[] {
  return Object.entries(band).map(([sieve, [least, most]]) =>
    where({ grading: name, sieve }, between(least, most, '%')),
  );
}

/** One demand more than there are steps of length, or of the size named. A step includes its upper end. */
export function byLength(stepsInFeet: number[], demands: Demand[], size = 'length'): Demand[] {
  const steps = stepsInFeet.map((feet) => quantity(feet, 'ft'));
  return demands.map((demand, index) => {
    const [above, upTo] = [steps[index - 1], steps[index]];
    return where({ [size]: { ...(above && { above }), ...(upTo && { upTo }) } }, demand);
  });
}

/** Further figures that the rule reads, such as how long the limit applies. */
export function withTerms(demand: Demand, terms: Record<string, [number, Unit]>): Demand {
  const values = Object.entries(terms).map(([name, [value, unit]]): [string, Value] => [
    name,
    { value, unit },
  ]);
  return { ...demand, terms: Object.fromEntries(values) };
}

/** What a book prints beside each figure in inches, as pairs of inches and millimeters. */
export type PrintedMillimeters = [inches: number, millimeters: number][];

/** Clauses in inches whose book prints millimeters too. Throws for a figure that `printed` lacks. */
export function withMillimeters(printed: PrintedMillimeters, ...clauses: Clause[]): Clause {
  const beside = (inches: number): number => {
    const found = printed.find(([figure]) => figure === Math.abs(inches));
    if (!found) throw new Error(`No millimeter figure is listed for ${inches} in.`);
    return Math.sign(inches) * found[1];
  };
  const boundOf = (bound: Bound): Bound => {
    if (typeof bound === 'number') return beside(bound);
    const { amount, per, of, atMost: cap } = bound;
    const rate = { amount: beside(amount), per: quantity(beside(per), 'mm'), of };
    return cap === undefined ? rate : { ...rate, atMost: beside(cap) };
  };
  return clauses.flat().map((limit) => {
    const { lower, upper } = limit;
    const millimeters = {
      ...(lower !== undefined && { lower: boundOf(lower) }),
      ...(upper !== undefined && { upper: boundOf(upper) }),
    };
    return { ...limit, millimeters };
  });
}

/** It gives way to any other specification's limit for the rule, even a looser one. */
export function fallback(demand: Demand): Demand {
  return { ...demand, isFallback: true };
}
