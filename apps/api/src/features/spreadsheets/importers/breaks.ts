import {
  BREAK_PURPOSE_NAMES,
  type BreakPurpose,
  cylinderBreakSchema,
  fieldsOf,
} from '@castbook/contracts';
import { type Instant, type Phrase, Refusal } from '@castbook/engine';
import {
  type Cylinder,
  cylinderBreakKind,
  cylinderLabelsOf,
  derivedId,
  planOf,
  type PourFile,
  projectsOf,
  releasedAt,
  strengthTestsOf,
  testingMachineKind,
} from '@castbook/records';
import { isSame } from '../amounts';
import {
  type Column,
  columnsOf,
  textColumn,
  type Traits,
  UNIT_COLUMN,
  withTraits,
} from '../columns';
import type { ImportRun } from '../import-run';
import type { SheetRow } from '../read/read-sheet';
import { cylinderOfRow } from './find-cylinder';
import { type Importer, MAX_RECORDS } from './importer';
import { timeOfRow } from './row-time';

export const SPECIMEN_SYNONYMS = {
  load: [
    'Peak load',
    'Max load',
    'Maximum load',
    'Ultimate load',
    'Break load',
    'Peak',
    'Force',
    'Peak force',
  ],
  diameter: [
    'Dia',
    'Diam',
    'Average diameter',
    'Avg diameter',
    'Cylinder diameter',
    'Specimen diameter',
    'Measured diameter',
    'D',
  ],
  length: ['Height', 'Cylinder length', 'Cylinder height', 'Specimen length'],
};

export const SPECIMEN_TRAITS = {
  load: { isCompression: true, countsOnce: true, hint: /\b(force|peak)\b/ },
  diameter: {
    several: 'mean',
    per: 'load',
    hint: /\b(dia|diam\w*|area)\b|^(d|ø)( in| mm)?$|^((cyl\w*|specimen|mold|sample) )?size( in| mm)?$/,
  },
  length: { several: 'mean', per: 'load', hint: /\b(len|lgth|ht|hgt|height)\b|^[lh]( in| mm)?$/ },
} satisfies Record<string, Traits>;

const FIELD_COLUMNS = columnsOf(fieldsOf(cylinderBreakSchema), {
  ...SPECIMEN_SYNONYMS,
  purpose: ['Purpose'],
  cap: ['Cap type', 'Capping'],
  fracture: ['Fracture type', 'Break type', 'Failure type'],
  machineId: ['Machine', 'Machine ID'],
});

const LABEL_SYNONYMS = [
  'Cylinder ID',
  'Cylinder number',
  'Label',
  'Specimen',
  'Specimen ID',
  'Specimen number',
  'Sample ID',
  'Sample',
  'ID',
];
const DATE_SYNONYMS = [
  'Date and time',
  'Date time',
  'Timestamp',
  'Tested at',
  'Test date',
  'Break date',
  'Date tested',
  'Date',
];

const COLUMNS: Column[] = [
  textColumn('pour', 'Pour', ['Pour number', 'Pour ID']),
  textColumn('label', 'Cylinder', LABEL_SYNONYMS),
  { key: 'measuredAt', title: 'Broken at', input: { type: 'instant' }, synonyms: DATE_SYNONYMS },
  {
    key: 'clock',
    title: 'Time of day',
    input: { type: 'clock' },
    synonyms: ['Time', 'Test time', 'Break time'],
  },
  ...FIELD_COLUMNS,
  UNIT_COLUMN,
];

type TimedRow = SheetRow & { at: Instant };

/** A spare serves whichever test the pour was waiting for. */
function purposeOf({ use }: Cylinder, file: PourFile, at: Instant): BreakPurpose {
  if (use !== 'spare') return use;
  const released = releasedAt(file);
  return released && released < at ? 'design' : 'release';
}

async function machineOf({ values }: SheetRow, run: ImportRun): Promise<string | undefined> {
  if (values.machineId === undefined) return undefined;
  const machine = await run.named(testingMachineKind, String(values.machineId));
  if (machine) return machine.id;
  throw new Refusal('machineId', `The plant has no testing machine "${values.machineId}".`);
}

/** Gives the new break's id. */
async function takeBreak(row: TimedRow, run: ImportRun): Promise<string | undefined> {
  const { report } = run.setting;
  const { file, cylinder } = await cylinderOfRow(row, run);
  const data = {
    ...Object.fromEntries(FIELD_COLUMNS.map(({ key }) => [key, row.values[key]])),
    setId: cylinder.setId,
    cylinder: cylinder.number,
    purpose: row.values.purpose ?? purposeOf(cylinder, file, row.at),
    machineId: await machineOf(row, run),
  };
  const load = run.parsed(row.line, cylinderBreakSchema, data)?.load.value;
  if (load === undefined) return undefined;

  // The row gives the id, so a break that was since corrected or withdrawn does not come back.
  const id = derivedId(cylinder.setId, `break ${cylinder.number} ${row.at} ${Math.round(load)}`);
  const recorded = cylinder.broken?.body.data.load;
  if (file.record(id) ?? isSame(recorded?.value, load)) {
    report.repeated += 1;
    return undefined;
  }
  if (recorded) {
    throw new Refusal(
      'load',
      `${cylinder.label} is recorded as broken at ${recorded.typed}. Correct it on its pour.`,
    );
  }
  await run.add(row.line, {
    id,
    kind: cylinderBreakKind.name,
    pourId: file.id,
    measuredAt: row.at,
    data,
  });
  report.added += 1;
  return id;
}

function verdictsOn(file: PourFile, breakIds: Set<string | undefined>): Phrase[] {
  const tests = strengthTestsOf(file).filter(({ cylinders }) =>
    cylinders.some(({ broken }) => breakIds.has(broken.id)),
  );
  return tests.map((test) => {
    const project = projectsOf(file).find(({ id }) => id === test.projectId)?.name;
    const what = `${BREAK_PURPOSE_NAMES[test.purpose].toLowerCase()} of ${cylinderLabelsOf(test)}`;
    return [`Pour ${planOf(file).name}, ${what}, for ${project}: ${test.judgement.verdict}.`];
  });
}

export const breaksImporter: Importer = {
  columns: withTraits(COLUMNS, {
    ...SPECIMEN_TRAITS,
    pour: { namesSet: true },
    cap: { hint: /^cap/ },
    fracture: { hint: /\bfract/ },
  }),
  needs: [['label'], ['measuredAt'], ['load']],
  maxRows: MAX_RECORDS,
  examples: [
    {
      pour: 'EXAMPLE',
      label: 'A1',
      measuredAt: '2026-03-17 05:10',
      load: '61200 lb',
      diameter: '4.01 in',
      fracture: 'Type 3',
    },
    { pour: 'EXAMPLE', label: 'A2', measuredAt: '2026-03-17 05:16', load: '62450 lb' },
  ],
  async take(rows, run) {
    const { actor, ledger, report } = run.setting;
    const timed: TimedRow[] = [];
    await run.each(
      rows,
      (row) =>
        void timed.push({
          ...row,
          at: timeOfRow(row, actor.plant.timeZone, 'A test is judged by its age.'),
        }),
    );
    // Companions make a test in the order of breaking, and some machines list the newest first.
    timed.sort((a, b) => a.at.localeCompare(b.at));

    const breakIds = new Set<string | undefined>();
    await run.each(timed, async (row) => void breakIds.add(await takeBreak(row, run)));
    report.outcomes.push(...ledger.openFiles.flatMap((file) => verdictsOn(file, breakIds)));
  },
};
