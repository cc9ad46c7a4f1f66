import { SENSOR_PLACEMENTS } from '@castbook/engine';
import type { CureCurves } from '@castbook/records';
import { type CurePlot, plotCure, type PlottedCurve } from '@castbook/records/cure-plot';
import type { Content } from 'pdfmake/interfaces';
import { INK, WIDTH } from '../pdf/blocks';
import {
  box,
  chart,
  CHART_WIDTH,
  dot,
  type KeyItem,
  type Pen,
  stroke,
  words,
} from '../pdf/drawing';
import type { Report } from './report';

const HEIGHT = 330;
const CONCRETE_COLOURS = [INK.accent, INK.text, '#6b4fa0'];
const OUTSIDE = '#f8d9d6';
const GAP = '#fbeec8';
const ROOM_FOR_A_LABEL = 110;

function penOf({ placement, dash }: PlottedCurve, index: number): Pen {
  const colour =
    placement === 'concrete' ? CONCRETE_COLOURS[index % CONCRETE_COLOURS.length] : undefined;
  return { colour: colour ?? INK.muted, width: 1.6, dash };
}

function axesOf({ area, temperatures, times, events }: CurePlot): string[] {
  return [
    ...temperatures.flatMap(({ y, label }) => [
      stroke(`M${area.left} ${y}H${area.right}`, { colour: INK.rule, width: 0.5 }),
      words(label, area.left - 6, y + 3, 'end'),
    ]),
    ...times.flatMap(({ x, label }) => [
      stroke(`M${x} ${area.bottom}v5`, { colour: INK.muted }),
      words(label, x, area.bottom + 17, 'middle'),
    ]),
    ...events.flatMap(({ x, label }) => [
      stroke(`M${x} ${area.top - 4}V${area.bottom}`, { colour: INK.muted, dash: '3 3' }),
      words(label, x, area.top - 8, 'middle'),
    ]),
  ];
}

function limitsOf({ limits, area }: CurePlot): string[] {
  return limits.flatMap(({ x, y, width, side, label }) => {
    const labelY = side === 'upper' ? y - 5 : y + 13;
    const isAtTheEnd = x > area.right - ROOM_FOR_A_LABEL;
    return [
      stroke(`M${x} ${y}h${width}`, { colour: INK.fail, width: 1.4 }),
      isAtTheEnd
        ? words(label, x + width, labelY, 'end', INK.fail)
        : words(label, x + 4, labelY, 'start', INK.fail),
    ];
  });
}

function keyOf({ curves, excursions, gaps }: CurePlot): KeyItem[] {
  const key = curves.map((curve, index) => ({
    name:
      curve.placement === 'concrete'
        ? curve.name
        : `${curve.name} (${SENSOR_PLACEMENTS[curve.placement].toLowerCase()})`,
    symbol: stroke('M0 5h30', penOf(curve, index)),
  }));
  if (excursions.length > 0) {
    key.push({
      name: 'Outside a limit',
      symbol: box(0, 0, 30, 10, OUTSIDE) + box(0, 7, 30, 3, INK.fail),
    });
  }
  if (gaps.length > 0)
    key.push({ name: 'Too long without a reading', symbol: box(0, 0, 30, 10, GAP) });
  return key;
}

export function cureChart(report: Report, cure: CureCurves): Content[] {
  const plot = plotCure(cure, { width: CHART_WIDTH, height: HEIGHT }, report);
  const { top, bottom } = plot.area;
  const shapes = [
    ...plot.gaps.map(({ x, width }) => box(x, top, width, bottom - top, GAP)),
    ...plot.excursions.flatMap(({ x, width }) => [
      box(x, top, width, bottom - top, OUTSIDE),
      box(x, bottom - 4, width, 4, INK.fail),
    ]),
    ...axesOf(plot),
    ...limitsOf(plot),
    ...plot.curves.flatMap((curve, index) => {
      const pen = penOf(curve, index);
      return [stroke(curve.path, pen), ...curve.dots.map(({ x, y }) => dot(x, y, pen.colour))];
    }),
  ];
  return chart(shapes, HEIGHT, WIDTH, keyOf(plot));
}
