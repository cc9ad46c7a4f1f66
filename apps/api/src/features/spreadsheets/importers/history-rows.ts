import {
  day,
  fieldsOf,
  type ImportedTest,
  measure,
  mixSchema,
  text,
  valuesOf,
  type ValuesOf,
} from '@castbook/contracts';
import { hoursBetween, inUnit, quantity, Refusal, specimenStrength } from '@castbook/engine';
import { implausibleIn } from '@castbook/records';
import * as z from 'zod/mini';
import { type Column, columnsOf, UNIT_COLUMN } from '../columns';
import type { ImportRun } from '../import-run';
import type { SheetRow } from '../read/read-sheet';
import { SPECIMEN_SYNONYMS } from './breaks';

const SPECIMENS = [1, 2, 3, 4, 5, 6];
/** For sheets with a column for each age. */
const USUAL_AGES = [1, 3, 7, 14, 28, 56, 90];
/** Wide, since a history has tests of any age. It catches the wrong unit. */
const LIKELY_PSI: [number, number] = [150, 25_000];

function strengthFields(
  prefix: string,
  numbers: number[],
  title: (number: number) => string,
): z.core.$ZodShape {
  const fieldOf = (number: number): z.ZodMiniType =>
    z.optional(measure(title(number), 'psi', { sign: 'zero-or-more', plausible: LIKELY_PSI }));
  return Object.fromEntries(numbers.map((number) => [`${prefix}${number}`, fieldOf(number)]));
}

const testSchema = z.object({
  mix: text('Mix', { max: 60 }),
  sample: z.optional(text('Sample')),
  castOn: z.optional(day('Cast on')),
  testedOn: z.optional(day('Tested on')),
  age: z.optional(measure('Age', 'd', { plausible: [0.25, 400] })),
  specifiedStrength: mixSchema.shape.specifiedStrength,
  load: z.optional(measure('Load', 'lb', { sign: 'zero-or-more' })),
  diameter: z.optional(measure('Diameter', 'in', { plausible: [1.75, 8] })),
  length: z.optional(measure('Length', 'in', { plausible: [2, 16] })),
});

const rowSchema = z.extend(testSchema, {
  ...strengthFields('strength', SPECIMENS, (number) => `Strength ${number}`),
  ...strengthFields('day', USUAL_AGES, (age) => `${age}-day strength`),
});

type RowValues = ValuesOf<z.output<typeof testSchema>> &
  Partial<Record<`${'strength' | 'day'}${number}`, number>>;

export const RESULT_KEYS = [
  ...SPECIMENS.map((n) => `strength${n}`),
  ...USUAL_AGES.map((n) => `day${n}`),
  'load',
];

function specimenSynonyms(number: number): [string, string[]] {
  const numbered = ['Cylinder', 'Cyl', 'Break', 'Specimen', 'Result'].map(
    (word) => `${word} ${number}`,
  );
  const alone = number === 1 ? ['Strength', 'Compressive strength', 'Result', 'Stress'] : [];
  return [`strength${number}`, [...numbered, ...alone]];
}

export const HISTORY_COLUMNS: Column[] = [
  ...columnsOf(fieldsOf(rowSchema), {
    ...SPECIMEN_SYNONYMS,
    ...Object.fromEntries(SPECIMENS.map(specimenSynonyms)),
    ...Object.fromEntries(
      USUAL_AGES.map((age) => [`day${age}`, [`${age} day`, `${age} days`, `${age} d`]]),
    ),
    mix: ['Mix name', 'Mix ID', 'Mix number', 'Mix design', 'Mix code', 'Mixture'],
    sample: ['Set', 'Set number', 'Set ID', 'Sample ID', 'Sample number'],
    castOn: [
      'Cast date',
      'Date cast',
      'Pour date',
      'Date poured',
      'Date made',
      'Date molded',
      'Date',
    ],
    testedOn: ['Test date', 'Date tested', 'Break date', 'Date broken'],
    age: ['Test age', 'Age at test', 'Time'],
    specifiedStrength: ["f'c", 'Design strength', 'Required strength'],
  }),
  UNIT_COLUMN,
];

function ageOf({ age, castOn, testedOn }: RowValues): number {
  const between = castOn && testedOn ? hoursBetween(castOn, testedOn) : undefined;
  if (between !== undefined && between < 0)
    throw new Refusal('testedOn', 'This is before it was cast.');
  const hours = age ?? between;
  if (!hours) throw new Refusal('age', 'Give the age, or the days of casting and of a later test.');
  if (between !== undefined && Math.abs(hours - between) > quantity(1, 'd')) {
    throw new Refusal('age', `The dates are ${inUnit(between, 'd').value} days apart.`);
  }
  return inUnit(hours, 'd').value;
}

function testsIn(values: RowValues): ImportedTest[] {
  const { castOn, specifiedStrength, load, diameter, length } = values;
  const tests = USUAL_AGES.flatMap((ageDays) => {
    const strength = values[`day${ageDays}`];
    return strength === undefined
      ? []
      : { castOn, ageDays, strengths: [strength], specifiedStrength };
  });
  const given = SPECIMENS.flatMap((number) => values[`strength${number}`] ?? []);
  const strengths =
    given.length > 0 ? given : [specimenStrength({ load, diameter, length }) ?? []].flat();
  if (strengths.length === 0) return tests;
  return [...tests, { castOn, ageDays: ageOf(values), strengths, specifiedStrength }];
}

export interface HistoryRow {
  mix: string;
  sample?: string;
  tests: ImportedTest[];
}

/** Undefined for a row whose faults were noted. */
export function readHistoryRow({ line, values }: SheetRow, run: ImportRun): HistoryRow | undefined {
  const parsed = run.parsed(line, rowSchema, values);
  if (!parsed) return undefined;
  implausibleIn({ schema: rowSchema }, parsed).forEach((doubt) => run.doubt(line, doubt));
  const row = valuesOf(parsed) as RowValues;
  const tests = testsIn(row);

  const isUnlikely = (psi: number): boolean => psi < LIKELY_PSI[0] || psi > LIKELY_PSI[1];
  if (row.load !== undefined && tests.some(({ strengths }) => strengths.some(isUnlikely))) {
    run.doubt(line, { field: 'load', question: ['This load gives an unlikely strength.'] });
  }
  return { mix: row.mix, sample: row.sample, tests };
}
