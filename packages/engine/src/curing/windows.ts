import {
  type Band,
  type Limit,
  type LimitBook,
  limitTerm,
  type Rule,
  strictestBand,
} from '../limits';
import { HOUR_MS } from '../quantities';
import type { Cure } from './cure';
import { CURING_RULES } from './rules';
import type { CureSpan } from './series';

/** The limits of one rule that hold over the same part of a cure. */
export interface CureWindow {
  rule: Rule;
  band: Band;
  /** Undefined when it ends at an initial set that is not known. */
  span?: CureSpan;
  /** In °F. Cooling below this is not limited. */
  downTo?: number;
}

const OF_HEATING: string[] = [
  CURING_RULES.rise.id,
  CURING_RULES.cooling.id,
  CURING_RULES.preset.id,
];

/** Where a limit ends when it gives no time of its own. */
function usualEnd(rule: Rule, cure: Cure): number | undefined {
  if (rule.id === CURING_RULES.preset.id) return cure.initialSet;
  if (rule.id === CURING_RULES.minimum.id) return cure.releaseStrength ?? cure.untilRelease.to;
  return cure.whole.to;
}

function spanOfLimit(limit: Limit, rule: Rule, cure: Cure): CureSpan | undefined {
  const afterPlacing = (term: string): number | undefined => {
    const hours = limitTerm(limit, term);
    return hours === undefined ? undefined : cure.placed + hours * HOUR_MS;
  };
  const to = afterPlacing('until') ?? usualEnd(rule, cure);
  return to === undefined ? undefined : { from: afterPlacing('from') ?? cure.placed, to };
}

/**
 * The strictest bound governs only among limits that cover the same time: 100 °F for two hours
 * does not replace 104 °F until initial set. A limit whose time never came is left out.
 */
export function windowsOf(rule: Rule, cure: Cure, limits: LimitBook): CureWindow[] {
  if (!cure.facts.heatCure && OF_HEATING.includes(rule.id)) return [];
  const windows = new Map<string, CureWindow>();
  for (const limit of limits.applying(rule.id, cure.facts)) {
    const span = spanOfLimit(limit, rule, cure);
    if (span && span.from > span.to) continue;
    const downTo = limitTerm(limit, 'downTo');
    const key = [span?.from, span?.to, downTo].join();
    const together = [...(windows.get(key)?.band.limits ?? []), limit];
    windows.set(key, { rule, band: strictestBand(together, cure.facts), span, downTo });
  }
  return [...windows.values()];
}
