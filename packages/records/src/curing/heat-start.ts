import { heatStartSchema } from '@castbook/contracts';
import {
  addHours,
  CURING_RULES,
  ENCLOSURE_RULES,
  type Instant,
  LimitBook,
  MINUTE_MS,
  type Rule,
  say,
} from '@castbook/engine';
import { type PourFile, pourKind, type Remark } from '../core';
import { castPlanOf, placedAt, pourLimits, revisedViewsOf } from '../pours';
import { measuredSetOf, presetTimeOf } from './initial-set';
import { refuseBeforePlacing } from './kinds';

/** Under what the pour was cast to, or under any revision since. */
function limitsHeatCure(file: PourFile, rules: Rule[]): boolean {
  return [file, ...revisedViewsOf(file)].some(
    (view) =>
      !castPlanOf(view).ambientCure &&
      pourLimits(view).some((limit) => rules.some(({ id }) => id === limit.rule)),
  );
}

export function judgesEnclosure(file: PourFile): boolean {
  return limitsHeatCure(file, ENCLOSURE_RULES);
}

export function judgesHeatStart(file: PourFile): boolean {
  return limitsHeatCure(file, [CURING_RULES.heatWait, ...ENCLOSURE_RULES]);
}

/** When heat may be turned on. Undefined before placing, and where no specification makes it wait. */
export function heatAllowedAt(file: PourFile): Instant | undefined {
  const placed = placedAt(file);
  const limits = new LimitBook(pourLimits(file));
  const wait = limits.band(CURING_RULES.heatWait.id, { heatCure: true })?.lower?.value;
  if (!placed || wait === undefined) return undefined;
  const set = measuredSetOf(file) ?? addHours(placed, presetTimeOf(file) ?? wait);
  return [addHours(placed, wait), set].sort()[0];
}

/** The wait is judged to the minute. */
function minuteOf(at: Instant): number {
  return Math.floor(Date.parse(at) / MINUTE_MS);
}

export const heatStartKind = pourKind({
  name: 'heat-start',
  title: 'Heat turned on',
  route: 'heat-starts',
  permission: 'measure',
  step: 'curing',
  schema: heatStartSchema,
  slot: () => 'heat-start',
  admit: refuseBeforePlacing,
  doubts({ measuredAt }, file) {
    const allowed = heatAllowedAt(file);
    if (!allowed || minuteOf(measuredAt) >= minuteOf(allowed)) return [];
    const question = say`Heat is allowed only from ${{ at: allowed }}. If the concrete had set sooner, record its initial set first.`;
    return [{ field: 'measuredAt', question }];
  },
});

export function heatStartRemarks(file: PourFile): Remark[] {
  const at = file.latest(heatStartKind)?.measuredAt;
  if (!at || judgesHeatStart(file)) return [];
  return [{ title: 'Not judged', detail: say`The heat was turned on at ${{ at }}.` }];
}
