import { readFileSync } from 'node:fs';
import { Refusal } from '@castbook/engine';
import { CFB, utils, write } from '@e965/xlsx';
import fc from 'fast-check';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { FILE_LIMITS } from '../limits';
import { extensionOf, openSheets } from '../table/open-sheets';

/** One synthetic workbook, as LibreOffice 7 saved it in each format. */
const fixture = (name) => readFileSync(`${__dirname}/fixtures/${name}`);
const SAVED = ['breaks.xlsx', 'breaks.xls', 'breaks.ods', 'breaks-1904.xls', 'breaks-1904.ods'];
const DATE = ['stored-as-date'];

const read = (bytes) =>
  openSheets(bytes).map(({ name, hidden, rows, layout }) => ({
    name,
    hidden,
    rows: [...rows()],
    ...layout?.(),
  }));
const refusal = (words) =>
  expect.objectContaining({ field: 'file', message: expect.stringContaining(words) });

function ods(table, manifest = 'application/vnd.oasis.opendocument.spreadsheet') {
  const styles = `<style:style style:name="void"><style:text-properties style:text-line-through-style="solid"/></style:style>
    <style:style style:name="heir" style:parent-style-name="void"/>`;
  return zipSync({
    'META-INF/manifest.xml': strToU8(manifest),
    'content.xml': strToU8(
      `${styles}<office:spreadsheet><table:table table:name="A">${table}</table:table></office:spreadsheet>`,
    ),
  });
}
const row = (cells, attributes = '') => `<table:table-row ${attributes}>${cells}</table:table-row>`;
const five = (attributes = '') =>
  `<table:table-cell office:value-type="float" office:value="5" ${attributes}/>`;

function compoundFile(name, content) {
  const file = CFB.utils.cfb_new();
  CFB.utils.cfb_add(file, name, content);
  return CFB.write(file, { type: 'buffer' });
}

it.each(SAVED)('reads %s as the spreadsheet shows it', (name) => {
  expect(extensionOf(fixture(name))).toBe(name.split('.')[1]);
  expect(read(fixture(name))).toEqual([
    {
      name: 'Breaks & °F',
      hidden: false,
      merges: [{ firstLine: 1, lastLine: 1, firstColumn: 0, lastColumn: 2 }],
      hiddenColumns: [5],
      rows: [
        { line: 1, cells: ['Synthetic <breaks> °F'] },
        {
          line: 2,
          cells: ['007', '2026-03-07', '2026-03-07 17:05:00', '06:30:00', '5.5%', 824.1, 'TRUE'],
          notes: { 1: DATE, 2: DATE, 3: DATE },
        },
        {
          line: 3,
          cells: ['008', '2026-03-08', '2026-03-08 00:00:00', '30:00:00', '6%', 1648.2, '#DIV/0!'],
          notes: { 1: DATE, 2: DATE, 3: DATE, 6: ['error'] },
        },
        { line: 7, cells: [4100, 4100, 4100] },
        { line: 8, cells: [4100, 4100, 4100] },
        {
          line: 9,
          cells: ['Void', 3900, 3950, '', '', '', 'end'],
          notes: { 0: ['struck-out'], 2: ['struck-out'] },
        },
        { line: 10, cells: ['Hidden'], hidden: true },
      ],
    },
    {
      name: 'Old',
      hidden: true,
      merges: [],
      hiddenColumns: [],
      rows: [{ line: 2, cells: ['', 'x'] }],
    },
  ]);
});

it.each(['biff2', 'biff3', 'biff4', 'biff5', 'biff8'] as const)(
  'reads an .xls in %s',
  (bookType) => {
    const book = utils.book_new(utils.aoa_to_sheet([['Bed 1', 71.5]]));
    const [{ rows }] = read(write(book, { type: 'buffer', bookType }));
    expect(rows).toEqual([{ line: 1, cells: ['Bed 1', 71.5] }]);
  },
);

it('reads an .xls whose sectors are too many for its header to list', () => {
  const records = CFB.find(CFB.read(fixture('breaks.xls'), { type: 'buffer' }), 'Workbook').content;
  const padded = compoundFile('Workbook', Buffer.concat([records, Buffer.alloc(16_000_000)]));
  expect(read(padded)).toEqual(read(fixture('breaks.xls')));
});

describe('an .ods file', () => {
  it('counts repeated rows and columns, and makes none of the empty ones', () => {
    const gap = (count) => `<table:table-cell table:number-columns-repeated="${count}"/>`;
    const times = (count) => `table:number-rows-repeated="${count}"`;
    const table = [
      row(gap(16384), times(3)),
      row(gap(2) + five('table:number-columns-repeated="2"') + gap(16380), times(2)),
      row(gap(16384), times(1048571)),
    ];
    expect(read(ods(table.join('')))[0].rows).toEqual(
      [4, 5].map((line) => ({ line, cells: ['', '', 5, 5] })),
    );
  });

  it('tells a strike from a column or a run, a filtered row and a formula with no value', () => {
    const run = '<text:p><text:span text:style-name="void">41</text:span> 40</text:p>';
    const table = [
      '<table:table-column table:default-cell-style-name="heir"/>',
      row(`${five()}<table:table-cell office:value-type="string">${run}</table:table-cell>`),
      row(
        '<table:table-cell/><table:table-cell table:formula="of:=1"/>',
        'table:visibility="filter"',
      ),
    ];
    expect(read(ods(table.join('')))[0].rows).toEqual([
      { line: 1, cells: [5, '41 40'], notes: { 0: ['struck-out'], 1: ['struck-out'] } },
      { line: 2, cells: ['', ''], notes: { 1: ['formula-without-value'] }, hidden: true },
    ]);
  });
});

const BEGIN = '0908040000060500';
it.each([
  ['password', () => compoundFile('EncryptedPackage', Buffer.alloc(8))],
  ['password', () => compoundFile('Workbook', Buffer.from(`${BEGIN}2f0002000100`, 'hex'))],
  ['password', () => ods('', '<manifest:encryption-data/>')],
  ['not a workbook', () => compoundFile('WordDocument', Buffer.alloc(8))],
  ['not a spreadsheet', () => ods('', 'application/vnd.oasis.opendocument.text')],
  ['.xlsb', () => zipSync({ 'xl/workbook.bin': strToU8('a') })],
  ['even if it is named .xls', () => Buffer.from('<meta charset="utf-8"><table><tr><td>1')],
  [
    'even if it is named .xls',
    () => Buffer.from('<?xml?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet">'),
  ],
  ['up to 30 MB', () => Buffer.alloc(FILE_LIMITS.xlsBytes + 1).fill(BEGIN, 0, 8, 'hex')],
  [
    '250,000 cells',
    () =>
      ods(row(five('table:number-columns-repeated="999"'), 'table:number-rows-repeated="999999"')),
  ],
  ['250,000 cells', () => Buffer.from(BEGIN + `bd00f605${'00'.repeat(1526)}`.repeat(1000), 'hex')],
  ['cut short', () => fixture('breaks.xls').subarray(0, 3000)],
  // Every sector then leads to the first.
  ['damaged', () => fixture('breaks.xls').fill(0, 512, 1024)],
])('refuses with the cause: %s', (cause, bytes) => {
  expect(() => read(bytes())).toThrow(refusal(cause));
});

describe('damaged bytes', () => {
  const settings = {
    seed: Number(process.env.PROPERTY_SEED ?? 14),
    numRuns: Number(process.env.PROPERTY_RUNS ?? 150),
  };
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 255, 0x39));
  const damage = fc.record({
    changes: fc.array(fc.tuple(fc.noBias(fc.nat()), byte), { minLength: 1, maxLength: 6 }),
    cut: fc.option(fc.noBias(fc.nat()), { freq: 2 }),
  });

  function spoiled(bytes, { changes, cut }) {
    const copy = Buffer.from(bytes);
    for (const [at, value] of changes) copy[at % copy.length] = value;
    return cut % 4 === 1 ? copy.subarray(0, 8 + (cut % copy.length)) : copy;
  }

  function readOrRefuse(bytes) {
    try {
      return read(bytes);
    } catch (error) {
      expect(error).toBeInstanceOf(Refusal);
      return undefined;
    }
  }

  it.each(['breaks.xlsx', 'breaks.ods'])('in %s are refused, or change nothing', (name) => {
    const bytes = fixture(name);
    const sound = read(bytes);
    const property = fc.property(damage, (drawn) => {
      const copy = spoiled(bytes, drawn);
      fc.pre(extensionOf(copy) !== 'txt');
      expect(readOrRefuse(copy) ?? sound).toEqual(sound);
    });
    fc.assert(property, settings);
  });

  // No checksum guards these, so a changed figure cannot be noticed.
  it.each([
    ['breaks.xls', undefined],
    ['breaks.ods', 'content.xml'],
    ['breaks.xlsx', 'xl/worksheets/sheet1.xml'],
  ])('in the content of %s give no error but a refusal', (name, part) => {
    const bytes = fixture(name);
    const parts = part ? unzipSync(bytes) : {};
    const property = fc.property(damage, (drawn) => {
      readOrRefuse(
        part
          ? zipSync({ ...parts, [part]: spoiled(parts[part], drawn) }, { level: 0 })
          : spoiled(bytes, drawn),
      );
    });
    fc.assert(property, settings);
  });
});
