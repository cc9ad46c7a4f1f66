import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { FILE_LIMITS } from '../limits';
import { findHeader } from './find-header';
import { readTables } from './read-table';
import { writeCsv, writeXlsx } from './write-table';

const rowsOf = (text, options?) => readTables(Buffer.from(text), options)[0].rows;
const texts = (rows) => rows.map((row) => row.cells.map((cell) => cell.text));
const column = (text, options?) =>
  rowsOf(text, options)
    .slice(1)
    .map((row) => row.cells[1]);
const refusal = (words) =>
  expect.objectContaining({ field: 'file', message: expect.stringContaining(words) });

function workbook(sheet, settings = '') {
  const parts = {
    'xl/workbook.xml': `<workbook>${settings}<sheets><sheet name="A &amp; B" r:id="r1"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': '<Relationship Id="r1" Target="/xl/worksheets/one.xml"/>',
    'xl/sharedStrings.xml': '<sst><si><r><t>Gir</t></r><r><t>der</t></r></si></sst>',
    'xl/styles.xml': `<numFmts><numFmt numFmtId="164" formatCode="000"/><numFmt numFmtId="165" formatCode="0.0&quot; days&quot;"/></numFmts>
      <cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="14"/><xf numFmtId="165"/></cellXfs>`,
    'xl/worksheets/one.xml': `<x:sheetData>${sheet}</x:sheetData>`,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([k, xml]) => [k, strToU8(xml)])));
}

describe('text files', () => {
  it('keeps the text of every cell beside its value', () => {
    expect(rowsOf('007,824.1,"5,098",2026-03-07 17:05,="0012",12" pile')[0].cells).toEqual([
      { kind: 'number', text: '007', value: 7 },
      { kind: 'number', text: '824.1', value: 824.1 },
      { kind: 'number', text: '5,098', value: 5098 },
      { kind: 'date', text: '2026-03-07 17:05', day: '2026-03-07', time: '17:05:00' },
      { kind: 'number', text: '0012', value: 12 },
      { kind: 'text', text: '12" pile' },
    ]);
  });

  it('counts source lines through blank lines, mixed line ends and quoted breaks', () => {
    const rows = rowsOf('a,b\r\n\r\n1,"two\nlines"\r2,"stray\n3,"c"\n');
    expect(rows.map((row) => row.line)).toEqual([1, 3, 5, 6]);
    expect(texts(rows).map((row) => row[1])).toEqual(['b', 'two\nlines', '"stray', 'c']);
  });

  it.each(['utf8', 'utf16le', 'utf16be', 'win1252', 'cp850', 'macintosh', 'shiftjis', 'cp949'])(
    'decodes %s without a mark',
    (encoding) => {
      expect(texts(readTables(iconv.encode('a;°C', encoding))[0].rows)).toEqual([['a', '°C']]);
    },
  );

  it('takes the decimal mark from the file, and does not guess it', () => {
    expect(column('a;b\nx;5.098\ny;1,5')[0].value).toBe(5098);
    expect(column('a;b\nx;5.098')[0]).toMatchObject({ kind: 'ambiguous', needs: 'decimalMark' });
    expect(column('a;b\nx;5.098', { decimalMark: '.' })[0].value).toBe(5.098);
  });

  it('takes the order of dates from the column, and does not guess it', () => {
    expect(column('a,b\nx,03/04/2026\ny,13/04/2026')[0].day).toBe('2026-04-03');
    expect(column('a,b\nx,03/04/2026')[0]).toMatchObject({ kind: 'ambiguous', needs: 'dateOrder' });
    expect(column('a,b\nx,03/04/2026', { dateOrder: 'mdy' })[0].day).toBe('2026-03-04');
  });
});

describe('workbooks', () => {
  const row = `<x:row r="4"><x:c r="A4" t="s"><x:v>0</x:v></x:c><x:c r="B4" s="1"/>
    <x:c r="C4" s="1"><x:v>7</x:v></x:c><x:c><x:f>1+1</x:f><x:v>824.10000000000014</x:v></x:c>
    <x:c s="2"><x:v>46088</x:v></x:c><x:c s="3"><x:v>28</x:v></x:c></x:row>`;

  it('gives cells as the spreadsheet shows them', () => {
    const [{ name, rows }] = readTables(workbook(row));
    expect([name, rows[0].line]).toEqual(['A & B', 4]);
    expect(texts(rows)).toEqual([['Girder', '', '007', '824.1', '2026-03-07', '28']]);
  });

  it('counts dates from 1904 when the workbook does', () => {
    const [{ rows }] = readTables(workbook(row, '<workbookPr date1904="1"/>'));
    expect(rows[0].cells[4].text).toBe('2030-03-08');
  });

  it.each([
    [FILE_LIMITS.unpackedBytes + 1, 'unpacks to more than 500 MB'],
    [10, 'more than it states'],
  ])('refuses one that states a size of %d', (size, cause) => {
    const bytes = Buffer.from(workbook(row));
    bytes.writeUInt32LE(size, bytes.lastIndexOf('PK\x01\x02') + 24);
    expect(() => readTables(bytes)).toThrow(refusal(cause));
  });
});

it.each([
  ['larger than 100 MB', () => new Uint8Array(FILE_LIMITS.bytes + 1)],
  ['2,000 columns', () => Buffer.from('a,'.repeat(2001))],
  ['characters in one row', () => Buffer.alloc(1_100_000, 'a')],
  ['cut short', () => workbook('').subarray(0, 200)],
  ['not an Excel workbook', () => zipSync({ 'a.csv': strToU8('a') })],
  ['web page', () => Buffer.from('<html><table>')],
])('refuses with the cause: %s', (cause, bytes) => {
  expect(() => readTables(bytes())).toThrow(refusal(cause));
});

describe('finding the header', () => {
  const [table] = readTables(Buffer.from('Breaks\n\nPlant,North,QC\nMix,Age,PSI\nA,1,4000'));

  it('takes the row with the known headings', () => {
    expect(findHeader(table, (heading) => heading === 'Mix')?.index).toBe(2);
  });

  it('takes the first wide row of words when it knows none', () => {
    expect(findHeader(table, () => false)?.index).toBe(1);
  });
});

describe('writing', () => {
  const table = {
    name: 'Breaks: 2026/03',
    headings: ['=Mark', 'Note'],
    rows: [
      ['007', '=1+1'],
      ['@A1', 'a;=B2'],
      [-1.5, ' +1'],
    ],
  };

  it('lets no CSV cell become a formula', () => {
    expect(Buffer.from(writeCsv(table)).toString()).toBe(
      `\ufeff'=Mark,Note\r\n007,'=1+1\r\n'@A1,"a;=B2"\r\n-1.5,' +1\r\n`,
    );
  });

  it('writes text to a workbook as text', async () => {
    const bytes = await writeXlsx(table);
    expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'])).not.toMatch(/<f[ >]/);
    expect(texts(readTables(bytes)[0].rows).join('|')).toBe(
      '=Mark,Note|007,=1+1|@A1,a;=B2|-1.5,+1',
    );
  });

  it('reads back whatever it wrote', async () => {
    const unit = fc.constantFrom(...'ab07 ,;|\t\n"\'=+-@<&°');
    const cell = fc.string({ unit }).map((text) => text.trim() || 'x');
    const rows = fc.array(fc.tuple(cell, cell), { minLength: 1 });
    const property = fc.asyncProperty(rows, async (drawn) => {
      const written = { headings: ['Mark', 'Note'], rows: drawn };
      for (const bytes of [writeCsv(written), await writeXlsx(written)]) {
        expect(texts(readTables(bytes)[0].rows.slice(1))).toEqual(drawn);
      }
    });
    await fc.assert(property, { seed: 5, numRuns: 60 });
  });
});
