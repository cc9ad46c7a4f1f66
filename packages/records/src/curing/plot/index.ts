import {
  type CureReading,
  type CureSpan,
  CURING_RULES,
  type Display,
  ENCLOSURE_RULES,
  formatValue,
  HOUR_MS,
  inUnit,
  unitFor,
  UNITS,
} from '@castbook/engine';
import { scaleLinear } from 'd3-scale';
import type { CureCurve, CureCurves } from '../cure-curves';
import { thinReadings } from '../thin';
import { shareLabels } from './share-labels';
import { timeTicks } from './time-ticks';

export interface PlotPoint {
  x: number;
  y: number;
}

interface Stripe {
  x: number;
  width: number;
}

export interface PlottedCurve extends Pick<CureCurve, 'name' | 'placement'> {
  /** SVG path data. */
  path: string;
  /** An SVG dash array, which tells the curves apart without colour. */
  dash?: string;
  /** Each reading, when there are few. */
  dots: PlotPoint[];
}

/** A cure's chart as plain geometry, for the screen and for a PDF alike. */
export interface CurePlot {
  width: number;
  height: number;
  area: { left: number; right: number; top: number; bottom: number };
  times: { x: number; label: string }[];
  temperatures: { y: number; label: string }[];
  limits: (Stripe & { y: number; side: 'lower' | 'upper'; label: string })[];
  events: { x: number; label: string }[];
  gaps: Stripe[];
  excursions: Stripe[];
  curves: PlottedCurve[];
}

const MARGIN = { left: 54, right: 18, top: 24, bottom: 28 };
const TICK_SPACING = { x: 78, y: 55 };
const MAX_DOTS = 40;
const NARROWEST_STRIPE = 3;
const HEADROOM_F = 8;
const CONCRETE_DASHES = [undefined, '10 4', '10 3 2 3', '5 3', '16 4 2 4 2 4'];
const OTHER_DASHES = ['2 4', '1 7', '4 6'];

const LIMIT_WORDS: Record<string, string> = {
  [CURING_RULES.preset.id]: 'Preset',
  [CURING_RULES.releaseTemperature.id]: 'At release',
};

function limitWord(rule: string, side: 'lower' | 'upper'): string {
  const word = LIMIT_WORDS[rule] ?? (side === 'upper' ? 'Max' : 'Min');
  return ENCLOSURE_RULES.some(({ id }) => id === rule) ? `Air ${word.toLowerCase()}` : word;
}

function dashOf(curve: CureCurve, curves: CureCurve[]): string | undefined {
  const isConcrete = ({ placement }: CureCurve): boolean => placement === 'concrete';
  const dashes = isConcrete(curve) ? CONCRETE_DASHES : OTHER_DASHES;
  const alike = curves.filter((each) => isConcrete(each) === isConcrete(curve));
  return dashes[alike.indexOf(curve) % dashes.length];
}

export function plotCure(
  cure: CureCurves,
  { width, height }: { width: number; height: number },
  { units, timeZone }: Display,
): CurePlot {
  const { left, top } = MARGIN;
  const area = { left, top, right: width - MARGIN.right, bottom: height - MARGIN.bottom };
  const { from } = cure.span;
  const span = { from, to: Math.max(cure.span.to, from + HOUR_MS) };
  const lines = cure.lines ?? [];
  const thinned = cure.curves.map((curve) => thinReadings(curve.readings, 2 * width));

  const unit = unitFor('F', units);
  const shown = (fahrenheit: number): number => inUnit(fahrenheit, unit).value;
  const levels = [...thinned.flat().map(([, level]) => level), ...lines.map((l) => l.temperature)];
  const lowest = levels.reduce((a, b) => Math.min(a, b), levels[0] ?? 0);
  const highest = levels.reduce((a, b) => Math.max(a, b), lowest);
  const tickCount = (area.bottom - top) / TICK_SPACING.y;
  const x = scaleLinear([span.from, span.to], [left, area.right]).clamp(true);
  const y = scaleLinear(
    [shown(lowest - HEADROOM_F), shown(highest + HEADROOM_F)],
    [area.bottom, top],
  ).nice(tickCount);

  const pointOf = ([at, level]: CureReading): PlotPoint => ({ x: x(at), y: y(shown(level)) });
  const stripeOf = (part: CureSpan): Stripe => ({
    x: x(part.from),
    width: Math.max(x(part.to) - x(part.from), NARROWEST_STRIPE),
  });
  const events = { Set: cure.initialSet, Release: cure.released };

  return {
    width,
    height,
    area,
    times: timeTicks(span, Math.max(2, (area.right - left) / TICK_SPACING.x), timeZone).map(
      ({ at, label }) => ({ x: x(at), label }),
    ),
    temperatures: y
      .ticks(tickCount)
      .map((level) => ({ y: y(level), label: `${level} ${UNITS[unit].symbol}` })),
    limits: shareLabels(
      lines.map(({ rule, side, temperature, ...part }) => {
        const label = `${limitWord(rule, side)} ${formatValue(inUnit(temperature, 'F'), units)}`;
        return { ...stripeOf(part), y: y(shown(temperature)), side, label };
      }),
    ),
    events: Object.entries(events).flatMap(([label, at]) =>
      at !== undefined && at <= span.to ? { x: x(at), label } : [],
    ),
    gaps: cure.curves.flatMap((curve) => curve.gaps ?? []).map(stripeOf),
    excursions: (cure.excursions ?? []).map(stripeOf),
    curves: cure.curves.map((curve, index) => {
      const points = (thinned[index] ?? []).map(pointOf);
      const steps = points.map((point) => `${point.x.toFixed(1)} ${point.y.toFixed(1)}`);
      return {
        name: curve.name,
        placement: curve.placement,
        path: steps.length > 0 ? `M${steps.join('L')}` : '',
        dash: dashOf(curve, cure.curves),
        dots: points.length <= MAX_DOTS ? points : [],
      };
    }),
  };
}
