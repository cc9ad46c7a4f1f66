import type { ImportedTest } from '@castbook/contracts';
import { formatNumber, formatPhrase, inUnit, Refusal } from '@castbook/engine';
import { fieldOf } from '../columns';
import type { ImportRun } from '../import-run';
import type { SheetRow } from '../read/read-sheet';
import { RESULT_FIELDS, STRENGTH } from './history-columns';
import { historyReader } from './history-rows';
import { MAX_RECORDS } from './importer';

export interface MixHistory {
  line: number;
  name: string;
  id?: string;
  /** Rows of one sample, day and age are one test. */
  tests: Map<string, ImportedTest>;
}

interface PlacedTest {
  line: number;
  mix: string;
  test: ImportedTest;
}

function showTests(tests: PlacedTest[], run: ImportRun): void {
  const { units, plant } = run.setting.actor;
  const stress = (psi?: number): string =>
    psi === undefined
      ? ''
      : formatPhrase([inUnit(psi, 'psi')], { units, timeZone: plant.timeZone });
  const age = (days: number): string =>
    Number.isInteger(days)
      ? `${days} ${days === 1 ? 'day' : 'days'}`
      : `${Number((days * 24).toFixed(1))} h`;
  const titles = ['Mix', 'Cast on', 'Age', 'Strengths', 'Specified strength'];
  run.show(titles, tests, ({ mix, test }) => [
    mix,
    test.castOn ?? '',
    age(test.ageDays),
    test.strengths.map(stress).join(' · '),
    stress(test.specifiedStrength),
  ]);
}

/** Says what the file left open about which rows make a test. */
function tellOfSets(tests: PlacedTest[], run: ImportRun): void {
  const { account } = run;
  const { filled } = run.setting;
  const fields = filled.map(fieldOf);
  const undated = new Set(tests.filter(({ test }) => !test.castOn).map(({ line }) => line));
  if (undated.size > 0 && fields.includes('castOn')) {
    account.tell(`Kept with no date of casting: ${account.lines([...undated])}.`);
  }
  if (fields.includes(STRENGTH) && fields.includes('load')) {
    account.tell(
      'The file has both loads and strengths. Where a cylinder has both, its strength is kept.',
    );
  }
  if (fields.filter((field) => field === 'diameter').length > 1) {
    account.tell('Each load has its own diameter: the first with the first, and so on.');
  }
  if (fields.includes('sample')) return;
  const alike = tests.filter(({ mix, test }, at) => {
    const above = tests[at - 1];
    const isSameDay = test.castOn !== undefined && above?.test.castOn === test.castOn;
    return (
      isSameDay &&
      above?.mix === mix &&
      above.test.ageDays === test.ageDays &&
      test.strengths.length === 1
    );
  });
  if (alike.length === 0) return;
  const lines = account.lines(alike.map(({ line }) => line));
  account.tell(
    `Each of these has the mix, date and age of the row above, and is kept as a test of its own: ${lines}. If they are cylinders of one test, match a column to Sample.`,
  );
}

/** The tests of each mix that the file names. */
export async function historiesIn(rows: SheetRow[], run: ImportRun): Promise<MixHistory[]> {
  const { account } = run;
  const { filled } = run.setting;
  const resultKeys = filled
    .filter((each) => RESULT_FIELDS.includes(fieldOf(each)))
    .map(({ key }) => key);
  const isTested = ({ values, faults }: SheetRow): boolean =>
    faults !== undefined || resultKeys.some((key) => key in values);
  const untested = rows.filter((row) => !isTested(row)).map(({ line }) => line);
  if (untested.length > 0)
    account.leaveOut('rows:untested', `rows with no result (${account.lines(untested)})`);

  const readRow = historyReader(filled, run);
  const histories = new Map<string, MixHistory>();
  const placed: PlacedTest[] = [];
  await run.each(rows.filter(isTested), (row) => {
    const read = readRow(row);
    if (!read) return;
    const { line } = row;
    const mixKey = read.mix.toLowerCase();
    const history = histories.get(mixKey) ?? { line, name: read.mix, tests: new Map() };
    histories.set(mixKey, history);
    for (const test of read.tests) {
      // With no sample named, single cylinders under one written date are a set.
      const setLine = test.strengths.length === 1 ? row.sharedFrom?.castOn : undefined;
      const key = JSON.stringify([read.sample ?? setLine ?? line, test.castOn, test.ageDays]);
      const companion = history.tests.get(key);
      if (companion) companion.strengths.push(...test.strengths);
      else {
        history.tests.set(key, test);
        placed.push({ line, mix: history.name, test });
      }
    }
  });
  if (histories.size > MAX_RECORDS) {
    const max = formatNumber(MAX_RECORDS, 0);
    throw new Refusal('file', `The file names more than ${max} mixes. Check the Mix column.`);
  }
  tellOfSets(placed, run);
  showTests(placed, run);
  return [...histories.values()];
}
