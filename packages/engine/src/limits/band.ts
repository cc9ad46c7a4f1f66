import { atMost, quantity } from '../quantities';
import type { Bound, Condition, Facts, Limit } from './limit';

/** One side of a band, in base units, with the limit that sets it. */
export interface Edge {
  value: number;
  limit: Limit;
}

/** What a rule allows. With no edge, the rule applies but its limit is not known yet. */
export interface Band {
  lower?: Edge;
  upper?: Edge;
  /** Every limit that applies, governing or not. */
  limits: Limit[];
}

function holds(condition: Condition, fact: Facts[string]): boolean {
  if (typeof condition === 'boolean') return condition === Boolean(fact);
  if (typeof condition === 'string') return condition === fact;
  if (Array.isArray(condition)) return typeof fact === 'string' && condition.includes(fact);
  if (typeof fact !== 'number') return false;
  const { above, upTo } = condition;
  return (
    (above === undefined || !atMost(fact, above)) && (upTo === undefined || atMost(fact, upTo))
  );
}

export function allHold(conditions: Record<string, Condition>, facts: Facts): boolean {
  return Object.entries(conditions).every(([name, wanted]) => holds(wanted, facts[name]));
}

export function applies({ when = {}, unless = [] }: Limit, facts: Facts): boolean {
  return allHold(when, facts) && !unless.some((conditions) => allHold(conditions, facts));
}

export function hasBound({ lower, upper }: Limit): boolean {
  return lower !== undefined || upper !== undefined;
}

/** Of the limits that apply to one case, those that are left once the fallbacks have given way. */
export function withoutNeedlessFallbacks(limits: Limit[]): Limit[] {
  const isBounded = limits.some((limit) => !limit.isFallback && hasBound(limit));
  return isBounded ? limits.filter((limit) => !limit.isFallback) : limits;
}

/** NaN when the bound is pro rata of a fact that is not known. */
function sizeOf(bound: Bound, facts: Facts): number {
  if (typeof bound === 'number') return bound;
  const proRata = (Math.abs(bound.amount) * Number(facts[bound.of] ?? NaN)) / bound.per;
  const capped = Math.min(Math.max(proRata, bound.atLeast ?? 0), bound.atMost ?? Infinity);
  return Math.sign(bound.amount) * capped;
}

function edgesOf(limits: Limit[], side: 'lower' | 'upper', facts: Facts): Edge[] {
  const edges: Edge[] = [];
  for (const limit of limits) {
    const bound = limit[side];
    if (bound === undefined) continue;
    edges.push({ value: quantity(sizeOf(bound, facts), limit.unit), limit });
  }
  return edges;
}

/** The strictest bound on each side governs (BDM 3.4). */
export function strictestBand(limits: Limit[], facts: Facts): Band {
  const lowers = edgesOf(limits, 'lower', facts).sort((a, b) => b.value - a.value);
  const uppers = edgesOf(limits, 'upper', facts).sort((a, b) => a.value - b.value);
  const isUnknown = [...lowers, ...uppers].some((edge) => Number.isNaN(edge.value));
  return isUnknown ? { limits } : { lower: lowers[0], upper: uppers[0], limits };
}

function asPrintedInMillimeters(limit: Limit): Limit {
  const { millimeters, lower, upper } = limit;
  if (!millimeters) return limit;
  // A side that an override has taken away stays away.
  return {
    ...limit,
    unit: 'mm',
    lower: lower === undefined ? undefined : millimeters.lower,
    upper: upper === undefined ? undefined : millimeters.upper,
  };
}

/** The band for a reading in SI, which differs only where a source prints millimeters. */
export function metricBand(band: Band, facts: Facts): Band {
  if (!band.limits.some((limit) => limit.millimeters)) return band;
  return strictestBand(band.limits.map(asPrintedInMillimeters), facts);
}

/** Turns a band of percentages or departures into one of the quantity that is measured. */
export function mapBand(band: Band, transform: (value: number) => number): Band {
  const move = (edge?: Edge): Edge | undefined => edge && { ...edge, value: transform(edge.value) };
  return { ...band, lower: move(band.lower), upper: move(band.upper) };
}
