import { extremeOf, formatNumber, instantOf, SENSOR_PLACEMENTS } from '@castbook/engine';
import {
  bedRemovalKind,
  type CureCurve,
  cureCurvesOf,
  cureVerdictOf,
  heatStartKind,
  initialSetKind,
  pulledOutKind,
  verdictOf,
} from '@castbook/records';
import type { Content } from 'pdfmake/interfaces';
import { aside, banner, leadIn, NONE, paragraph, subsection, table } from '../pdf/blocks';
import { findings, workingTable } from './checks';
import { cureChart } from './cure-chart';
import { entriesTable } from './entries';
import { governing, NEAREST_ONLY } from './governing-checks';
import type { Report } from './report';
import type { Topic } from './topic';

const FINDINGS = {
  pass: 'Pass: the cure was within its limits',
  fail: 'FAIL: the cure was outside its limits',
  incomplete: 'Incomplete: the cure cannot be passed on these readings',
};

function sensorRow(report: Report, { name, placement, readings }: CureCurve): Content[] {
  const timeOf = (at?: number): string => (at === undefined ? NONE : report.time(instantOf(at)));
  return [
    name,
    SENSOR_PLACEMENTS[placement],
    formatNumber(readings.length, 0),
    timeOf(readings.at(0)?.[0]),
    timeOf(readings.at(-1)?.[0]),
    report.amount(extremeOf(readings, 'coldest')?.[1], 'F'),
    report.amount(extremeOf(readings, 'hottest')?.[1], 'F'),
  ];
}

export const curingTopic: Topic = {
  step: 'curing',
  path: '/pour/curing/',
  body(report, file) {
    const verdict = cureVerdictOf(file);
    const judgement = verdict?.body.judgement;
    const cure = cureCurvesOf(file);
    if (!judgement || !cure) return [banner('incomplete', 'Incomplete: no cure is recorded')];

    const checks = governing(judgement.checks);
    const columns = {
      Sensor: 3.8,
      Where: 3,
      Readings: 1.7,
      First: 4.1,
      Last: 4.1,
      Lowest: 1.7,
      Highest: 1.7,
    };
    return [
      leadIn(banner(verdictOf(verdict), FINDINGS[verdictOf(verdict)])),
      ...cureChart(report, cure),
      ...table(
        columns,
        cure.curves.map((curve) => sensorRow(report, curve)),
      ),
      ...subsection('Checks of the cure', [
        ...findings(report, { ...judgement, checks }),
        ...(checks.length < judgement.checks.length ? [paragraph(aside(NEAREST_ONLY))] : []),
      ]),
      ...subsection(
        'Set, heat and sensors',
        entriesTable(report, file, [
          ...file.current(initialSetKind),
          ...file.current(heatStartKind),
          ...file.current(pulledOutKind),
        ]),
      ),
      ...subsection('Leaving the bed', entriesTable(report, file, file.current(bedRemovalKind))),
    ];
  },
  working(report, file) {
    const judgement = cureVerdictOf(file)?.body.judgement;
    return subsection('The cure', judgement ? workingTable(report, judgement) : []);
  },
};
