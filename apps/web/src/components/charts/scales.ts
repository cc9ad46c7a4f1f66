import { inUnit, unitFor } from '@castbook/engine';
import { scaleLinear } from 'd3-scale';
import type { Show } from '@/data/hooks/session';
import type { ChartData } from './chart-data';

const TICKS = 4;
const MARGIN = 0.06;

export interface Axis {
  /** In percent of the plot, from its left or its top. */
  place: (amount: number) => number;
  ticks: { place: number; label: string }[];
}

function measuredAxis(amounts: number[], { unit }: ChartData, show: Show, range: number[]): Axis {
  const shown = unitFor(unit, show.units);
  const inShown = (base: number): number => inUnit(base, shown).value;
  const [least, greatest] = [inShown(Math.min(...amounts)), inShown(Math.max(...amounts))];
  const margin = MARGIN * (greatest - least) || 1;
  const scale = scaleLinear([least - margin, greatest + margin], range);
  return {
    place: (amount) => scale(inShown(amount)),
    ticks: scale.ticks(TICKS).map((value) => {
      return { place: scale(value), label: show.value({ value, unit: shown }) };
    }),
  };
}

function sequenceAxis(xs: number[], labelAt: (x: number) => string): Axis {
  const scale = scaleLinear([Math.min(...xs) - 0.5, Math.max(...xs) + 0.5], [0, 100]);
  const labelled = [0.1, 0.5, 0.9].flatMap((share) => xs[Math.floor(share * xs.length)] ?? []);
  const ticks = [...new Set(labelled)].map((x) => ({ place: scale(x), label: labelAt(x) }));
  return { place: scale, ticks };
}

export function axesOf(chart: ChartData, show: Show): { x: Axis; y: Axis } {
  const { points, lines, across } = chart;
  const xs = points.map(({ x }) => x);
  const ys = [
    ...points.flatMap(({ y, range = [] }) => [y, ...range]),
    ...lines.flatMap(({ at = [] }) => (typeof at === 'number' ? at : at.map(([, y]) => y))),
  ];
  return {
    x: across.labelAt ? sequenceAxis(xs, across.labelAt) : measuredAxis(xs, chart, show, [0, 100]),
    y: measuredAxis(ys, chart, show, [100, 0]),
  };
}
