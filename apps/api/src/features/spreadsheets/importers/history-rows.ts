import { type Doubt, type ImportedTest, valuesOf } from '@castbook/contracts';
import {
  type Day,
  hoursBetween,
  inUnit,
  quantity,
  Refusal,
  specimenStrength,
} from '@castbook/engine';
import { implausibleIn } from '@castbook/records';
import { type Column, fieldOf } from '../columns';
import type { ImportRun } from '../import-run';
import type { SheetRow } from '../read/read-sheet';
import { LIKELY_PSI, rowSchemaOf, STRENGTH } from './history-columns';

interface RowValues extends Record<string, unknown> {
  mix: string;
  sample?: string;
  castOn?: Day;
  specifiedStrength?: number;
}

/** The keys of the columns that tell of one specimen, and the age that their headings give. */
type Specimen = Partial<
  Record<'strength' | 'load' | 'diameter' | 'length' | 'age' | 'testedOn', string>
> & { hours?: number };

export interface HistoryRow {
  mix: string;
  sample?: string;
  tests: ImportedTest[];
}

type Notes = Pick<ImportRun, 'parsed' | 'doubt'>;

/** One column serves every specimen, and several are shared out among them in order. */
function keyFor(columns: Column[], at: number, specimens: number): string | undefined {
  const [first] = columns;
  if (!first || specimens % columns.length === 0) {
    return columns[Math.floor((at * columns.length) / specimens)]?.key;
  }
  throw new Refusal(
    first.key,
    `The file has ${columns.length} columns like "${first.title}" for ${specimens} results. Give one for all, or one for each.`,
  );
}

function specimensOf(filled: Column[]): Specimen[] {
  const columnsOf = (field: string): Column[] => filled.filter((each) => fieldOf(each) === field);
  const [strengths, loads] = [columnsOf(STRENGTH), columnsOf('load')];
  const ages = new Set([...strengths, ...loads].map(({ hours }) => hours));

  return [...ages].flatMap((hours) => {
    const [given = [], loaded = []] = [strengths, loads].map((each) =>
      each.filter((column) => column.hours === hours),
    );
    // One strength beside three loads is their average.
    const byLoads =
      given.length === 0 || (loaded.length > given.length && columnsOf('diameter').length > 0);
    const results = byLoads ? loaded : given;
    return results.map((result, at) => {
      const load = loaded.length === results.length ? loaded[at] : undefined;
      const sizeKey = (field: string): string | undefined =>
        load && keyFor(columnsOf(field), loads.indexOf(load), loads.length);
      const timeKey = (field: string): string | undefined =>
        hours === undefined ? keyFor(columnsOf(field), at, results.length) : undefined;
      return {
        hours,
        strength: byLoads ? undefined : result.key,
        load: load?.key,
        diameter: sizeKey('diameter'),
        length: sizeKey('length'),
        age: timeKey('age'),
        testedOn: timeKey('testedOn'),
      };
    });
  });
}

function hoursOf(row: RowValues, specimen: Specimen): number {
  const { age: ageKey = 'age', testedOn: testedKey = 'testedOn' } = specimen;
  const testedOn = row[testedKey] as Day | undefined;
  const between = row.castOn && testedOn ? hoursBetween(row.castOn, testedOn) : undefined;
  if (between !== undefined && between < 0)
    throw new Refusal(testedKey, 'This is before it was cast.');
  const hours = (row[ageKey] as number | undefined) ?? between;
  if (!hours)
    throw new Refusal(ageKey, 'Give the age, or the days of casting and of a later test.');
  if (between !== undefined && Math.abs(hours - between) > quantity(1, 'd')) {
    throw new Refusal(ageKey, `The dates are ${inUnit(between, 'd').value} days apart.`);
  }
  return hours;
}

function strengthOf(
  row: RowValues,
  specimen: Specimen,
  doubt: (doubt: Doubt) => void,
): number | undefined {
  const figure = (key = ''): number | undefined => row[key] as number | undefined;
  const given = figure(specimen.strength);
  if (given !== undefined) return given;
  const [load, diameter, length] = [specimen.load, specimen.diameter, specimen.length].map(figure);
  if (load === undefined) return undefined;
  const psi = specimenStrength({ load, diameter, length } as Parameters<
    typeof specimenStrength
  >[0]);
  if (psi !== undefined && (psi < LIKELY_PSI[0] || psi > LIKELY_PSI[1])) {
    doubt({ field: specimen.load ?? '', question: ['This load gives an unlikely strength.'] });
  }
  return psi;
}

/** Reads the rows of a sheet that has these columns. A row whose faults were noted gives nothing. */
export function historyReader(
  filled: Column[],
  notes: Notes,
): (row: SheetRow) => HistoryRow | undefined {
  const schema = rowSchemaOf(filled);
  let specimens: Specimen[] | undefined;

  return ({ line, values }) => {
    // Columns that do not pair off are a fault of the rows, so that a user can still match them.
    specimens ??= specimensOf(filled);
    const parsed = notes.parsed(line, schema, values);
    if (!parsed) return undefined;
    const doubt = (each: Doubt): void => notes.doubt(line, each);
    implausibleIn({ schema }, parsed).forEach(doubt);
    const row = valuesOf(parsed) as RowValues;
    const { mix, sample, castOn, specifiedStrength } = row;

    const tests: ImportedTest[] = [];
    for (const specimen of specimens) {
      const psi = strengthOf(row, specimen, doubt);
      if (psi === undefined) continue;
      const ageDays = inUnit(specimen.hours ?? hoursOf(row, specimen), 'd').value;
      const companion = tests.find((test) => test.ageDays === ageDays);
      if (companion) companion.strengths.push(psi);
      else tests.push({ castOn, ageDays, strengths: [psi], specifiedStrength });
    }
    if (tests.length === 0)
      throw new Refusal('load', 'The strength cannot be worked out from this row.');
    const ageDays = typeof row.age === 'number' ? row.age / 24 : undefined;
    if (ageDays !== undefined && tests.every((test) => Math.abs(test.ageDays - ageDays) > 1)) {
      doubt({
        field: 'age',
        question: ['The heading of the result gives another age, which is kept.'],
      });
    }
    return { mix, sample, tests };
  };
}
