import { fieldsOf, jackSchema, parse, text, valuesOf } from '@castbook/contracts';
import { formatDay, Refusal } from '@castbook/engine';
import { jackKind } from '@castbook/records';
import * as z from 'zod/mini';
import { isSame } from '../amounts';
import { columnsOf, UNIT_COLUMN, withTraits } from '../columns';
import type { ImportRun } from '../import-run';
import type { SheetRow } from '../read/read-sheet';
import { type Importer, MAX_RECORDS } from './importer';

const headSchema = z.pick(jackSchema, { name: true, gauge: true, calibratedOn: true, dueOn: true });
const pointSchema = jackSchema.shape.curve.def.innerType.def.element;

interface Curve {
  line: number;
  head: SheetRow['values'];
  points: { pressure: unknown; force: unknown }[];
}

/** A row is a point. One that names no jack goes on with the jack above it. */
async function curvesIn(rows: SheetRow[], run: ImportRun): Promise<Curve[]> {
  const curves = new Map<string, Curve>();
  let current: Curve | undefined;
  await run.each(rows, ({ line, values }) => {
    const { name, pressure, force } = values;
    if (name !== undefined) {
      const key = String(name).toLowerCase();
      current = curves.get(key) ?? { line, head: { name }, points: [] };
      curves.set(key, current);
    }
    if (!current) throw new Refusal('name', 'This is required.');
    for (const key of ['gauge', 'calibratedOn', 'dueOn']) {
      current.head[key] ??= values[key];
      if ((values[key] ?? current.head[key]) === current.head[key]) continue;
      throw new Refusal(key, 'This differs from the rows above. Give each jack one calibration.');
    }
    if (run.parsed(line, pointSchema, { pressure, force }))
      current.points.push({ pressure, force });
  });
  return [...curves.values()];
}

async function takeCurve({ line, head, points }: Curve, run: ImportRun): Promise<void> {
  const { report } = run.setting;
  const given = run.parsed(line, headSchema, head);
  if (!given || points.length === 0) return;
  const jack = await run.named(jackKind, given.name);

  if (jack && given.calibratedOn <= jack.data.calibratedOn) {
    const curve = valuesOf(points.map((point) => parse(pointSchema, point)));
    if (given.calibratedOn === jack.data.calibratedOn && isSame(curve, valuesOf(jack.data.curve))) {
      report.repeated += 1;
      return;
    }
    const day = formatDay(jack.data.calibratedOn);
    throw new Refusal(
      'calibratedOn',
      `${jack.name} has another curve, of ${day}. Only a later one replaces it.`,
    );
  }

  // The old certificate and due date belong to the old curve.
  const { name = given.name, gauge, repairedOn, retired } = jack?.data ?? {};
  const data = { ...given, name, gauge: given.gauge ?? gauge, repairedOn, retired, curve: points };
  const corrects = jack && { recordId: jack.recordId, reason: 'A new calibration was imported.' };
  await run.add(line, { kind: jackKind.name, data, corrects });
  report.added += 1;
  report.outcomes.push([
    `${name}: ${jack ? 'a new curve' : 'a new jack'}, with ${points.length} points.`,
  ]);
}

const jackSheetSchema = z.extend(headSchema, { name: text(jackKind.title) });

const COLUMNS = columnsOf([...fieldsOf(jackSheetSchema), ...fieldsOf(pointSchema)], {
  name: ['Name', 'Jack number', 'Jack ID', 'Ram', 'Ram number'],
  gauge: ['Gauge number', 'Gauge ID'],
  calibratedOn: ['Calibration date', 'Date', 'Calibrated'],
  dueOn: ['Due', 'Due date', 'Expires'],
  pressure: ['Pressure', 'Gauge reading', 'Gage pressure'],
  force: ['Load', 'Load cell', 'Actual load', 'Actual force'],
});

export const calibrationsImporter: Importer = {
  columns: withTraits([...COLUMNS, UNIT_COLUMN], { dueOn: { hint: /\b(due|expir|next|valid)/ } }),
  needs: [['name'], ['calibratedOn'], ['pressure'], ['force']],
  maxRows: MAX_RECORDS,
  examples: [
    {
      name: 'EXAMPLE',
      gauge: 'G-1',
      calibratedOn: '2026-01-15',
      dueOn: '2027-01-15',
      pressure: '500 psi',
      force: '3.1 kip',
    },
    { name: 'EXAMPLE', pressure: '3000 psi', force: '18.9 kip' },
    { name: 'EXAMPLE', pressure: '6000 psi', force: '37.8 kip' },
  ],
  async take(rows, run) {
    await run.each(await curvesIn(rows, run), (curve) => takeCurve(curve, run));
  },
};
