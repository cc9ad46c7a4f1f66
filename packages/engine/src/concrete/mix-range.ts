import {
  type Facts,
  type Limit,
  type LimitBook,
  type Rule,
  strictestBand,
  withoutNeedlessFallbacks,
} from '../limits';
import { inUnit, say } from '../quantities';
import { Refusal } from '../refusal';
import { check, type Check } from '../verdicts';

/** What a mix design allows. Either end may be open. */
export interface MixRange<Amount extends number = number> {
  min?: Amount;
  max?: Amount;
}

const MIX_DESIGN = 'Mix design';

/** Measured, but neither the mix nor any specification asks anything of it. */
export function lacksMixRange({ specification, lower, upper }: Check): boolean {
  return specification === MIX_DESIGN && !lower && !upper;
}

/** Nothing is out and nothing is missing, but something that was measured has no limit. */
export function lacksOnlyMixRanges(checks: Check[]): boolean {
  const open = checks.filter(({ verdict }) => verdict !== 'pass');
  return open.length > 0 && open.every(lacksMixRange);
}

function limitOfMix(rule: Rule, { min, max }: MixRange): Limit {
  const bound = (amount?: number): number | undefined =>
    amount === undefined ? undefined : inUnit(amount, rule.unit).value;
  return {
    rule: rule.id,
    lower: bound(min),
    upper: bound(max),
    unit: rule.unit,
    specification: MIX_DESIGN,
    source: "The mix's own range",
    mark: 'plant',
  };
}

/**
 * Judges a measurement against the mix's range and the specifications together.
 * With neither a measurement nor a limit there is nothing to judge; with only one, it is incomplete.
 */
export function mixRangeCheck(
  rule: Rule,
  measured: number | undefined,
  { range = {}, field, facts }: { range?: MixRange; field: string; facts?: Facts },
  limits: LimitBook,
): Check[] {
  if ((range.min ?? -Infinity) > (range.max ?? Infinity)) {
    throw new Refusal(`${field}.min`, 'This is more than the top of the range.');
  }
  const specified = limits.applying(rule.id, facts);
  const isOverridden = specified.some((limit) => limit.mark === 'override' && !limit.isFallback);
  const band = strictestBand(
    isOverridden ? specified : withoutNeedlessFallbacks([...specified, limitOfMix(rule, range)]),
    {},
  );

  const hasLimit = Boolean(band.lower ?? band.upper);
  if (!hasLimit && specified.length === 0 && measured === undefined) return [];
  const note = hasLimit ? undefined : say`The mix has no range for this yet.`;
  return check(rule, band, measured, { note });
}
