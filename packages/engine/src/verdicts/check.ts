import type { Band, Citation, Edge, Limit, Rule } from '../limits';
import { atMost, inUnit, type Phrase, type Unit, type Value } from '../quantities';
import type { Verdict } from './verdict';

/** One measurement against one rule. It cites the limit that the measurement is nearest or beyond. */
export interface Check extends Citation {
  rule: string;
  title: string;
  verdict: Verdict;
  /** Which sensor, specimen or place, when a rule is judged more than once. */
  subject?: string;
  measured?: Value;
  lower?: Value;
  upper?: Value;
  note?: Phrase;
}

export interface CheckOptions {
  subject?: string;
  note?: Phrase;
  /** In place of the rule's own unit. */
  unit?: Unit;
  /** The verdict outside the band, for rules where falling short means "not yet". */
  outside?: Verdict;
}

export function citationOf({ specification, source, mark, confirmed }: Citation): Citation {
  return { specification, source, mark, ...(confirmed && { confirmed }) };
}

function isWithin(measured: number, { lower, upper }: Band): boolean {
  return (!lower || atMost(lower.value, measured)) && (!upper || atMost(measured, upper.value));
}

function governingLimit(measured: number | undefined, band: Band): Limit {
  const { lower, upper } = band;
  const isNearerLower =
    lower && upper && measured !== undefined && measured < (lower.value + upper.value) / 2;
  const limit = (isNearerLower ? lower : (upper ?? lower))?.limit ?? band.limits[0];
  if (!limit) throw new Error('A band needs at least one limit.');
  return limit;
}

/**
 * Judges a measurement, in base units, against a band. Gives no check when there is no band,
 * and `incomplete` when the measurement or the limit is missing.
 */
export function check(
  rule: Rule,
  band: Band | undefined,
  measurement: number | undefined,
  { unit = rule.unit, outside = 'fail', subject, note }: CheckOptions = {},
): Check[] {
  if (!band) return [];
  const measured = Number.isFinite(measurement) ? measurement : undefined;
  const hasLimit = Boolean(band.lower ?? band.upper);
  const show = (edge?: Edge): Value | undefined => edge && inUnit(edge.value, unit);

  let verdict: Verdict = 'incomplete';
  if (hasLimit && measured !== undefined) verdict = isWithin(measured, band) ? 'pass' : outside;

  return [
    {
      rule: rule.id,
      title: rule.title,
      verdict,
      subject,
      measured: measured === undefined ? undefined : inUnit(measured, unit),
      lower: show(band.lower),
      upper: show(band.upper),
      note: note ?? (hasLimit ? undefined : ['No limit is set yet. The project must give one.']),
      ...citationOf(governingLimit(measured, band)),
    },
  ];
}
