import type { Placement } from '@castbook/contracts';
import {
  chartOfSeries,
  type CureChart,
  type CureExcursion,
  type CureInput,
  type CureSpan,
  type Judgement,
  LimitBook,
  Series,
} from '@castbook/engine';
import { type PourFile, remembered } from '../core';
import type { JudgedCure } from './judge-cure';
import { cureVerdictOf, wholeCureInput } from './verdict';

export interface CureCurve {
  name: string;
  placement: Placement;
  /** In time order, in °F. */
  readings: Series;
  gaps?: CureSpan[];
}

/** All that a chart of a cure shows. A logger's preview has only a span and curves. */
export interface CureCurves extends Partial<Pick<CureChart, 'initialSet' | 'released' | 'lines'>> {
  span: CureSpan;
  curves: CureCurve[];
  excursions?: CureExcursion[];
}

/** Drawn by the limits that the judgement used, so the picture and the verdict cannot disagree. */
export function curvesOfCure(input: CureInput, { judgement, excursions }: JudgedCure): CureCurves {
  const { sensors, ...chart } = chartOfSeries(input, new LimitBook(judgement.limits));
  const judged = sensors.map(({ name, readings, gaps }): CureCurve => {
    return { name, placement: 'concrete', readings, gaps };
  });
  const end = chart.released === undefined ? Infinity : chart.span.to;
  const others = input.channels.flatMap(
    ({ name, placement = 'concrete', readings }): CureCurve[] => {
      if (placement === 'concrete') return [];
      const during = Series.of(readings).filter((at) => at >= chart.span.from && at <= end);
      return [{ name, placement, readings: during.sorted() }];
    },
  );
  const to = Math.max(chart.span.to, ...others.map(({ readings }) => readings.at(-1)?.[0] ?? 0));
  return { ...chart, span: { ...chart.span, to }, curves: [...judged, ...others], excursions };
}

/** The curves behind the verdict that stands. */
export const cureCurvesOf = remembered((file: PourFile): CureCurves | undefined => {
  const verdict = cureVerdictOf(file);
  if (!verdict) return undefined;
  const judgement = verdict.body.judgement as Judgement<CureInput>;
  return curvesOfCure(wholeCureInput(verdict, file), { judgement, ...verdict.body.data });
});
