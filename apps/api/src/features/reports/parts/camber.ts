import { CAMBER_STAGE_NAMES } from '@castbook/contracts';
import {
  camberReadingsOf,
  differentialCambersOf,
  type LinePiece,
  type PourFile,
  type ShapeReading,
  sweepReadingsOf,
} from '@castbook/records';
import type { Content } from 'pdfmake/interfaces';
import {
  aside,
  leadIn,
  lines,
  NONE,
  paragraph,
  strong,
  subheading,
  table,
  verdictWord,
} from '../pdf/blocks';
import { camberChart } from './camber-chart';
import { allowedBy, checkInALine } from './checks';
import { detailsOf, entriesTable, remarksOn, whoAndWhen } from './entries';
import type { Report } from './report';
import type { Topic } from './topic';

const IN_OWN_COLUMN = ['Camber', 'Sweep', 'Stage'];

function readingRow(
  report: Report,
  file: PourFile,
  what: string,
  reading: ShapeReading & { expected?: number },
): Content[] {
  const { record, stage, age, measured, expected, verdict } = reading;
  const { checks = [], warnings = [] } = record.body.judgement ?? {};
  const details = [...detailsOf(report, file, record)].filter(
    ([title]) => !IN_OWN_COLUMN.includes(title),
  );
  const shown = report.amount(measured, 'in');
  const limits = checks.map((check) =>
    report.value(check.measured) === shown && !check.note
      ? allowedBy(report, check)
      : checkInALine(report, check),
  );
  return [
    lines(
      `${what} ${CAMBER_STAGE_NAMES[stage].toLowerCase()}`,
      age !== undefined && aside(`${report.age(age)} after release`),
    ),
    strong(shown),
    report.amount(expected, 'in'),
    lines(
      ...(limits.length > 0 ? limits : [NONE]),
      ...details.map(([title, value]) => aside(`${title}: ${value}`)),
      ...warnings.map((warning) => aside(report.phrase(warning))),
    ),
    whoAndWhen(report, record),
    lines(verdictWord(verdict), remarksOn(file, record)),
  ];
}

function piecePart(report: Report, file: PourFile, piece: LinePiece): Content[] {
  const { id, name, mark } = piece;
  const cambers = camberReadingsOf(file, id);
  const rows = [
    ...cambers.map((reading) => readingRow(report, file, 'Camber', reading)),
    ...sweepReadingsOf(file, id).map((reading) => readingRow(report, file, 'Sweep', reading)),
  ];
  const columns = {
    Reading: 4,
    Measured: 1.9,
    Expected: 1.9,
    'Allowed [source]': 6.4,
    By: 3.7,
    Verdict: 2.1,
  };
  return [
    subheading(
      `Piece ${name}, mark ${mark.name}, ${report.amount(mark.data.length.value, 'ft')} long`,
    ),
    ...(rows.length > 0 ? table(columns, rows) : [paragraph('No camber or sweep is recorded.')]),
    ...(cambers.length > 0 ? camberChart(report, file, piece, cambers) : []),
    ...entriesTable(report, file, differentialCambersOf(file, id)),
  ];
}

export const camberTopic: Topic = {
  step: 'camber',
  path: '/pour/',
  body: (report, file, pieces) => [
    leadIn(
      paragraph(
        aside(
          'Camber is positive upward. Sweep is positive to the right, seen from the marked end.',
        ),
      ),
    ),
    ...pieces.flatMap((piece) => piecePart(report, file, piece)),
  ],
};
