import { decimalsFor, formatValue, isOnTapeMark, TAPE_MARK } from './format';
import type { Phrase } from './phrase';
import { atMost, baseOf, convert, inUnit, roundTo, type Value } from './quantity';
import { unitFor, type UnitSystem } from './units';

/** A measurement and its limits, as a check holds them. */
export interface Banded {
  measured?: Value;
  lower?: Value;
  upper?: Value;
}

type Direction = 'up' | 'down';

/** In inches. A smaller limit, such as a crack's width, is read with a gauge and not with a tape. */
const SMALLEST_ON_TAPE = 1 / 8;

function toDigits(value: Value, direction: Direction): Value {
  if (value.unit === 'ft') return inUnit(roundTo(baseOf(value), TAPE_MARK / 2, direction), 'ft');
  if (value.unit === 'in' && isOnTapeMark(value.value)) return value;
  return { ...value, value: roundTo(value.value, 10 ** -decimalsFor(value), direction) };
}

function toTape(value: Value, direction: Direction): Value {
  const { unit } = value;
  if (unit !== 'in' && unit !== 'ft' && unit !== 'mm') return toDigits(value, direction);
  if (unit === 'mm') return { unit, value: roundTo(value.value, 1, direction) };
  const inches = baseOf(value);
  return isOnTapeMark(inches) ? value : inUnit(roundTo(inches, TAPE_MARK, direction), unit);
}

/** The coarsest rounding that leaves something between the limits, and keeps a pass between them. */
function limitsInward({ measured, lower, upper }: Banded, system: UnitSystem): Banded {
  const isInOrder = (low?: Value, high?: Value): boolean =>
    !low ||
    !high ||
    baseOf(low) <= baseOf(high) ||
    formatValue(low, system) === formatValue(high, system);
  const isFine = [lower, upper].every((each) => !each || Math.abs(baseOf(each)) < SMALLEST_ON_TAPE);
  const side = (limit: Value | undefined, direction: Direction): Value | undefined => {
    if (!limit) return undefined;
    const passes = (edge: Value): boolean =>
      direction === 'up' ? isInOrder(edge, measured) : isInOrder(measured, edge);
    const onTape = toTape(limit, direction);
    return isFine || (passes(limit) && !passes(onTape)) ? toDigits(limit, direction) : onTape;
  };
  const roundings = [
    { lower: side(lower, 'up'), upper: side(upper, 'down') },
    { lower: lower && toDigits(lower, 'up'), upper: upper && toDigits(upper, 'down') },
  ];
  return roundings.find((each) => isInOrder(each.lower, each.upper)) ?? { lower, upper };
}

/**
 * A check's figures as they are shown. Limits are rounded inward, lengths to a tape's marks, so that
 * what is shown as allowed does pass. A measurement outside them is never rounded onto one.
 */
export function asShown(banded: Banded, system: UnitSystem): Banded {
  const [measured, lower, upper] = [banded.measured, banded.lower, banded.upper].map(
    (value) => value && convert(value, unitFor(value.unit, system)),
  );
  const limits = limitsInward({ measured, lower, upper }, system);
  if (!measured) return limits;

  const looksLike = (limit?: Value): boolean =>
    limit !== undefined && formatValue(limit, system) === formatValue(measured, system);
  if (lower && !atMost(baseOf(lower), baseOf(measured)) && looksLike(limits.lower)) {
    return { ...limits, measured: toDigits(measured, 'down') };
  }
  if (upper && !atMost(baseOf(measured), baseOf(upper)) && looksLike(limits.upper)) {
    return { ...limits, measured: toDigits(measured, 'up') };
  }
  return { ...limits, measured };
}

/** The same figures for a phrase, whose reader's units are not yet known. */
export function asSaid(banded: Banded): { [Figure in keyof Banded]: Phrase } {
  const shown = { us: asShown(banded, 'us'), si: asShown(banded, 'si') };
  const said = (figure: keyof Banded): Phrase | undefined => {
    const exact = banded[figure];
    if (!exact) return undefined;
    const us = formatValue(shown.us[figure] ?? exact, 'us');
    const si = formatValue(shown.si[figure] ?? exact, 'si');
    const isSame = us === formatValue(exact, 'us') && si === formatValue(exact, 'si');
    return [isSame ? exact : { us, si }];
  };
  return { measured: said('measured'), lower: said('lower'), upper: said('upper') };
}
