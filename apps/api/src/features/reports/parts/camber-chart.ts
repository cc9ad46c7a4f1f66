import { inUnit, quantity, unitFor } from '@castbook/engine';
import {
  expectedCamberOf,
  type LinePiece,
  type PieceCamber,
  type PourFile,
} from '@castbook/records';
import { scaleLinear, scaleSqrt } from 'd3-scale';
import type { Content } from 'pdfmake/interfaces';
import { INK, WIDTH } from '../pdf/blocks';
import { chart, CHART_WIDTH, cross, dot, type Pen, stroke, words } from '../pdf/drawing';
import type { Report } from './report';

const AREA = { left: 54, right: CHART_WIDTH - 18, top: 10, bottom: 135 };
const HEIGHT = 168;
const MIN_DAYS = 90;
const DAY_TICKS = [0, 3, 14, 30, 60, 90, 180, 365, 730, 1825];
const SAMPLES = 16;

const PREDICTIONS: { of: 'calculated' | 'asCast'; name: string; pen: Pen }[] = [
  {
    of: 'calculated',
    name: 'Predicted from the design',
    pen: { colour: INK.muted, width: 1.4, dash: '6 4' },
  },
  { of: 'asCast', name: 'Predicted as cast', pen: { colour: INK.accent, width: 1.6 } },
];

/** A piece's readings against its predicted growth in storage. */
export function camberChart(
  report: Report,
  file: PourFile,
  piece: LinePiece,
  readings: PieceCamber[],
): Content[] {
  const dots = readings.map((reading) => ({
    ...reading,
    day: inUnit(Math.max(0, reading.age ?? 0), 'd').value,
  }));
  const lastDay = Math.max(MIN_DAYS, ...dots.map(({ day }) => day * 1.1));
  const samples = Array.from({ length: SAMPLES + 1 }, (_each, step) => {
    const day = lastDay * (step / SAMPLES) ** 2;
    return { day, ...expectedCamberOf(file, piece, 'storage', quantity(day, 'd')) };
  });
  const predictions = PREDICTIONS.filter(({ of }) =>
    samples.every((sample) => sample[of] !== undefined),
  );
  const cambers = [
    ...dots.map(({ measured }) => measured),
    ...predictions.flatMap(({ of }) => samples.map((sample) => sample[of] ?? 0)),
  ];

  const unit = unitFor('in', report.units);
  const shown = (inches: number): number => inUnit(inches, unit).value;
  const x = scaleSqrt([0, lastDay], [AREA.left + 8, AREA.right]);
  const y = scaleLinear([Math.min(0, ...cambers), Math.max(1 / 2, ...cambers)].map(shown), [
    AREA.bottom,
    AREA.top,
  ]).nice(4);
  const shapes = [
    ...y
      .ticks(4)
      .flatMap((value) => [
        stroke(`M${AREA.left} ${y(value)}H${AREA.right}`, { colour: INK.rule, width: 0.5 }),
        words(report.value({ value, unit }), AREA.left - 6, y(value) + 3, 'end'),
      ]),
    ...DAY_TICKS.filter((day) => day <= lastDay).map((day) =>
      words(String(day), x(day), AREA.bottom + 14, 'middle'),
    ),
    words('Days since release', CHART_WIDTH / 2, AREA.bottom + 28, 'middle'),
    ...predictions.map(({ of, pen }) => {
      const points = samples.map((sample) => `${x(sample.day)} ${y(shown(sample[of] ?? 0))}`);
      return stroke(`M${points.join('L')}`, pen);
    }),
    ...dots.map(({ day, measured, verdict }) => {
      const height = y(shown(measured));
      return verdict === 'fail' ? cross(x(day), height) : dot(x(day), height, INK.text, 4);
    }),
  ];
  return chart(shapes, HEIGHT, WIDTH, [
    ...predictions.map(({ name, pen }) => ({ name, symbol: stroke('M0 5h30', pen) })),
    { name: 'Reading', symbol: dot(15, 5, INK.text, 4) },
    ...(dots.some(({ verdict }) => verdict === 'fail')
      ? [{ name: 'Failed reading', symbol: cross(15, 5) }]
      : []),
  ]);
}
