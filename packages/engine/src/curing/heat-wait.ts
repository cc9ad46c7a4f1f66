import { type Band, type LimitBook, mapBand } from '../limits';
import { HOUR_MS, MINUTE_MS, say } from '../quantities';
import { check, type Check } from '../verdicts';
import type { Cure } from './cure';
import { CURING_RULES } from './rules';
import { timeAt } from './sensor-checks';

/** Times are shown and typed to the minute, so unseen seconds must not make heat early. */
function wholeMinute(at: number): number {
  return Math.floor(at / MINUTE_MS) * MINUTE_MS;
}

function hoursAfter(placed: number, at: number): number {
  return (wholeMinute(at) - wholeMinute(placed)) / HOUR_MS;
}

/** In hours after placing. Concrete that has set need not wait any longer. */
function waitBandOf(
  { placed, initialSet = Infinity, facts }: Cure,
  limits: LimitBook,
): Band | undefined {
  const band = limits.band(CURING_RULES.heatWait.id, facts);
  return band && mapBand(band, (hours) => Math.min(hours, hoursAfter(placed, initialSet)));
}

/** The first moment at which heat is allowed. */
export function earliestHeat(cure: Cure, limits: LimitBook): number {
  return wholeMinute(cure.placed) + (waitBandOf(cure, limits)?.lower?.value ?? 0) * HOUR_MS;
}

export function heatWaitCheck(cure: Cure, limits: LimitBook): Check[] {
  const rule = CURING_RULES.heatWait;
  const band = waitBandOf(cure, limits);
  const { heatStarted, placed } = cure;
  if (heatStarted === undefined) {
    return check(rule, band, undefined, { note: say`Give the time when the heat was turned on.` });
  }
  const note = say`The heat was turned on at ${timeAt(heatStarted)}.`;
  return check(rule, band, hoursAfter(placed, heatStarted), { note });
}
