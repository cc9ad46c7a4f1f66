import { day, fieldsOf, measure, mixSchema, text } from '@castbook/contracts';
import * as z from 'zod/mini';
import { type Column, columnsOf, fieldOf, type Traits, UNIT_COLUMN, withTraits } from '../columns';
import { SPECIMEN_SYNONYMS, SPECIMEN_TRAITS } from './breaks';

/** Wide, since a history has tests of any age. It catches the wrong unit. */
export const LIKELY_PSI: [number, number] = [150, 25_000];
/** The field that every column of strengths is one of. */
export const STRENGTH = 'strength1';
export const RESULT_FIELDS = [STRENGTH, 'load'];

/** These have keys of their own, by which a request can place them. Any other is read as well. */
const USUAL_SPECIMENS = [2, 3, 4, 5, 6];
const USUAL_AGES = [1, 3, 7, 14, 28, 56, 90];
const SPECIMEN_WORDS = ['Cylinder', 'Cyl', 'Break', 'Specimen', 'Result'];

const FIELDS: Record<string, (title?: string) => z.ZodMiniType> = {
  mix: () => text('Mix', { max: 60 }),
  sample: () => z.optional(text('Sample')),
  castOn: () => z.optional(day('Cast on')),
  testedOn: (title = 'Tested on') => z.optional(day(title)),
  age: (title = 'Age') => z.optional(measure(title, 'd', { plausible: [0.25, 400] })),
  specifiedStrength: () => mixSchema.shape.specifiedStrength,
  load: (title = 'Load') => z.optional(measure(title, 'lb', { sign: 'zero-or-more' })),
  diameter: (title = 'Diameter') => z.optional(measure(title, 'in', { plausible: [1.75, 8] })),
  length: (title = 'Length') => z.optional(measure(title, 'in', { plausible: [2, 16] })),
  [STRENGTH]: (title = 'Strength 1') =>
    z.optional(measure(title, 'psi', { sign: 'zero-or-more', plausible: LIKELY_PSI })),
};

/** The schema of a row that has these columns. */
export function rowSchemaOf(columns: Column[]): z.ZodMiniObject {
  const entries = columns.flatMap((column) => {
    const schema = FIELDS[fieldOf(column)]?.(column.title);
    return schema ? [[column.key, schema]] : [];
  });
  return z.object(Object.fromEntries(entries));
}

const numbered = (number: number): string[] => SPECIMEN_WORDS.map((word) => `${word} ${number}`);

const SYNONYMS = {
  ...SPECIMEN_SYNONYMS,
  [STRENGTH]: [
    ...numbered(1),
    'Strength',
    'Compressive strength',
    'Result',
    'Stress',
    'Comp strength',
    'Break strength',
    'Cylinder strength',
    'Strengths',
    'Results',
    'Breaks',
  ],
  mix: ['Mix name', 'Mix ID', 'Mix number', 'Mix design', 'Mix code', 'Mixture'],
  sample: ['Set', 'Set number', 'Set ID', 'Sample ID', 'Sample number', 'Cylinder set'],
  castOn: [
    'Cast date',
    'Date cast',
    'Pour date',
    'Date poured',
    'Date made',
    'Date molded',
    'Date',
    'Casting date',
    'Date sampled',
    'Sample date',
  ],
  testedOn: ['Test date', 'Date tested', 'Break date', 'Date broken'],
  age: ['Test age', 'Age at test', 'Time', 'Age at break', 'Break age'],
  specifiedStrength: ["f'c", 'Design strength', 'Required strength', 'Specified', 'Required'],
};

const RESULT: Traits = { several: 'each', countsOnce: true, isCompression: true };

const TRAITS: Record<string, Traits> = {
  mix: { namesSet: true },
  sample: { namesSet: true },
  castOn: { namesSet: true, hint: /\b(cast|pour|made|mold|mould|batch|plac|sampl|date)/ },
  testedOn: { several: 'each' },
  age: { several: 'each', namesSet: true, hint: /^(days?|hours?|hrs)( old)?$/ },
  specifiedStrength: {
    hint: /^(f c|fc|required|req|req d|specified|spec|design)( f c)?( psi| ksi| mpa)?$|\bday (f c|required|design)/,
  },
  load: { ...SPECIMEN_TRAITS.load, ...RESULT, aged: 'named' },
  diameter: { ...SPECIMEN_TRAITS.diameter, aged: 'named' },
  length: { ...SPECIMEN_TRAITS.length, aged: 'named' },
  [STRENGTH]: {
    ...RESULT,
    aged: 'alone',
    hint: /\b(psi|ksi|m ?pa|str|strength|stress|companion|retest)\b|^(one|two|three|seven|fourteen|twenty eight) day|^(release|transfer|strip|stripping|final)$/,
  },
};

const schema = z.object(Object.fromEntries(Object.entries(FIELDS).map(([key, of]) => [key, of()])));
const columns = withTraits(columnsOf(fieldsOf(schema), SYNONYMS), TRAITS);

function usualStrengths({ input }: Column): Column[] {
  const strength = { input, oneOf: STRENGTH, countsOnce: true, isCompression: true };
  return [
    ...USUAL_SPECIMENS.map((number) => ({
      ...strength,
      key: `strength${number}`,
      title: `Strength ${number}`,
      synonyms: numbered(number),
    })),
    ...USUAL_AGES.map((age) => ({
      ...strength,
      key: `day${age}`,
      title: `${age}-day strength`,
      synonyms: [`${age} day`, `${age} days`, `${age} d`],
      hours: age * 24,
    })),
  ];
}

export const HISTORY_COLUMNS: Column[] = [
  ...columns,
  ...columns.filter(({ key }) => key === STRENGTH).flatMap(usualStrengths),
  UNIT_COLUMN,
];
