import fc from 'fast-check';
import { type DrawnSheet, historyInMemory, workbookOf } from '../../../../test/sheets-in-memory';

const AGES = [0.75, 1, 2, 7, 28, 56];
const AREA = (Math.PI * 4.02 ** 2) / 4;

const layouts = fc.record({
  format: fc.constantFrom('xlsx', ',', ';', '\t'),
  shape: fc.constantFrom('row for a set', 'row for a test', 'row for a cylinder'),
  ages: fc.subarray(AGES, { minLength: 1, maxLength: 3 }),
  cylinders: fc.integer({ min: 1, max: 3 }),
  sets: fc.integer({ min: 1, max: 4 }),
  word: fc.constantFrom('Strength', 'Compressive strength', 'Load', 'Crushing value'),
  ageStyle: fc.constantFrom('N day', 'N-Day', 'N d', 'Nd', 'Day N'),
  numbering: fc.constantFrom('repeated', 'merged', 'two rows', '#1', '1', 'A'),
  isSetWrittenOnce: fc.boolean(),
  extras: fc.subarray(['title', 'slump', 'average', 'summary', 'two sheets', 'names last']),
  gaps: fc.uniqueArray(fc.nat(30), { maxLength: 3 }),
});

/** The sets that were broken. `gaps` are cylinders that were not, never a test's first. */
function setsOf({ sets, ages, cylinders, gaps }) {
  let serial = 0;
  return Array.from({ length: sets }, (_set, at) => ({
    names: [`M${at % 2}`, `S${at}`, `2026-03-${14 + at}`],
    tests: ages.map((age) => ({
      age,
      strengths: Array.from({ length: cylinders }, (_cylinder, number) =>
        gaps.includes(++serial) && number > 0 ? null : 4000 + serial * 70,
      ),
    })),
  }));
}

function resultHeadings({ word, numbering, cylinders, ageStyle, extras }, age?) {
  const ageText = age < 1 ? `${age * 24} hr` : ageStyle.replace('N', age);
  const name = age === undefined ? word : `${ageText} ${word}`;
  const unit = word === 'Load' ? '(lb)' : '(psi)';
  const headings = Array.from({ length: cylinders }, (_each, at) => {
    if (numbering === 'repeated') return [`${name} ${unit}`, null];
    if (numbering === 'merged') return [at === 0 ? `${name} ${unit}` : null, null];
    if (numbering === 'two rows') return [at === 0 ? `${name} ${unit}` : null, `Cyl ${at + 1}`];
    const number = numbering === 'A' ? 'ABC'[at] : numbering.replace('1', at + 1);
    return [`${name} ${number} ${unit}`, null];
  });
  return extras.includes('average') ? [...headings, [`${name} average ${unit}`, null]] : headings;
}

function sheetOf(layout, sets): DrawnSheet {
  const { shape, word, extras } = layout;
  const results = (strengths) => {
    const figures = strengths.map((psi) => psi && (word === 'Load' ? Math.round(psi * AREA) : psi));
    return extras.includes('average') ? [...figures, figures[0] + 1] : figures;
  };
  const sizes = word === 'Load' ? { 'Cylinder diameter (in)': 4.02 } : {};
  const others = { ...(extras.includes('slump') ? { 'Slump (in)': 6.5 } : {}), ...sizes };
  const perRow = shape === 'row for a cylinder' ? { ...layout, cylinders: 1 } : layout;
  const middle =
    shape === 'row for a set'
      ? layout.ages.flatMap((age) => resultHeadings(layout, age))
      : [['Age (days)', null], ...resultHeadings(perRow)];
  const names = ['Mix', 'Set', 'Date cast', ...Object.keys(others)].map((name) => [name, null]);
  const isLast = extras.includes('names last');
  const arranged = (naming, figures) =>
    isLast ? [...figures, ...naming] : [...naming, ...figures];
  const headings = arranged(names, middle);

  const rows: unknown[][] = extras.includes('title') ? [['Break log'], []] : [];
  const merges: string[] = [];
  const letter = (at) => String.fromCharCode(65 + at);
  for (const [at, [upper]] of headings.entries()) {
    const width = [...headings, ['end']].slice(at + 1).findIndex(([next]) => next);
    const line = rows.length + 1;
    if (upper && width > 0) merges.push(`${letter(at)}${line}:${letter(at + width)}${line}`);
  }
  rows.push(headings.map(([upper]) => upper));
  if (layout.numbering === 'two rows') rows.push(headings.map(([, lower]) => lower));

  for (const set of sets) {
    const body = {
      'row for a set': [set.tests.flatMap(({ strengths }) => results(strengths))],
      'row for a test': set.tests.map(({ age, strengths }) => [age, ...results(strengths)]),
      'row for a cylinder': set.tests.flatMap(({ age, strengths }) =>
        strengths.filter(Boolean).map((psi) => [age, ...results([psi])]),
      ),
    }[shape];
    for (const [at, figures] of body.entries()) {
      const naming = layout.isSetWrittenOnce && at > 0 ? [null, null, null] : set.names;
      rows.push(arranged([...naming, ...Object.values(others)], figures));
    }
    if (!layout.isSetWrittenOnce || body.length === 1) continue;
    for (const column of [0, 1, 2].map((at) => letter(at + (isLast ? middle.length : 0)))) {
      merges.push(`${column}${rows.length - body.length + 1}:${column}${rows.length}`);
    }
  }
  for (const label of extras.includes('summary') ? ['Average', 'Min', 'Std dev'] : []) {
    rows.push(
      arranged(
        names.map((_name, at) => (at === 0 ? label : null)),
        middle.map(() => 5000),
      ),
    );
  }
  return { rows, merges };
}

function fileOf(layout, sets) {
  if (layout.format !== 'xlsx')
    return sheetOf(layout, sets).rows.map((row) => row.join(layout.format));
  if (!layout.extras.includes('two sheets') || sets.length < 2)
    return workbookOf({ Log: sheetOf(layout, sets) });
  return workbookOf({
    Mar: sheetOf(layout, sets.slice(0, 1)),
    Apr: sheetOf(layout, sets.slice(1)),
  });
}

it('reads a break log in any layout exactly, or asks', async () => {
  const property = fc.asyncProperty(layouts, async (layout) => {
    const sets = setsOf(layout);
    const { tests, report } = await historyInMemory(fileOf(layout, sets), {
      blankCells: 'as-above',
    });
    // Only a word that Castbook does not know, or a heading whose merge was lost, excuses a question.
    const mayAsk =
      layout.word === 'Crushing value' ||
      (layout.format !== 'xlsx' && layout.numbering === 'merged');
    if (mayAsk && report.questions.length + report.faults.count > 0) return;

    const written = sets.flatMap(({ names: [mix, , day], tests: ofSet }) =>
      ofSet.map(
        ({ age, strengths }) => `${mix} ${day} ${age}: ${strengths.filter(Boolean).join(' ')}`,
      ),
    );
    expect([report.questions, report.faults.first]).toEqual([[], []]);
    expect(tests.toSorted()).toEqual(written.toSorted());
  });
  const { PROPERTY_SEED = 14, PROPERTY_RUNS = 200 } = process.env;
  await fc.assert(property, { seed: Number(PROPERTY_SEED), numRuns: Number(PROPERTY_RUNS) });
});
