import { markSchema, parse, valuesOf } from '@castbook/contracts';
import { writeCsv } from '@castbook/readers';
import fc from 'fast-check';
import { readInMemory } from '../../../../test/sheets-in-memory';
import { isSame } from '../amounts';
import { readStrands, writeStrands } from '../strand-notation';

/** These sheets are cut down to the columns at issue. */
function read(name, lines, request = {}) {
  const sheet = readInMemory(name, lines, request);
  return { ...sheet, asked: sheet.asked.filter((each) => each !== 'columns') };
}

const strandsOf = (text) => valuesOf(parse(markSchema.shape.strands, readStrands(text)));

describe('reading a sheet', () => {
  it('takes a girder as the drawings name it', () => {
    const lines = [
      'Mark,Product,Section,Length,Release strength,Design strength',
      'G1,I girder,Type IV,95 ft,6 ksi,8 ksi',
    ];
    expect(JSON.stringify(read('marks', lines).values)).toMatch(/"i-beam".*"AASHTO-IV"/);
  });

  it('takes the unit from the cell, else the heading, else asks', () => {
    const lines = [
      'Lab results',
      '',
      'Mix no.,Age,Strength [MPa]',
      '824.10,28,41.5',
      '007,16 h,5000 psi',
    ];
    expect(read('break-history', lines).asked).toEqual(['units']);
    expect(read('break-history', lines, { units: { age: 'd' } }).values).toEqual([
      { mix: '824.10', age: '28 days', strength1: '41.5 MPa' },
      { mix: '007', age: '16 h', strength1: '5000 psi' },
    ]);
  });

  it('finds units in a row or a column of their own', () => {
    const wanted = [{ mix: 'A', age: '7 days', strength1: '40 MPa' }];
    expect(read('break-history', ['Mix,Age,Strength', ',(days),MPa', 'A,7,40']).values).toEqual(
      wanted,
    );
    expect(read('break-history', ['Mix,age_d,Strength,Unit', 'A,7,40,MPa']).values).toMatchObject(
      wanted,
    );
  });

  it('asks for a decimal mark that only a name seems to show', () => {
    const lines = ['Mix;Age (d);Strength (psi)', '824.1;28;5.098'];
    expect(read('break-history', lines).asked).toEqual(['decimalMark']);
    expect(read('break-history', lines, { decimalMark: ',' }).values[0].strength1).toBe('5098 psi');
  });

  it('asks for the decimal mark of a number with its unit, unless another shows it', () => {
    expect(read('marks', ['Mark;Length', 'A;1,250 m']).asked).toEqual(['decimalMark']);
    expect(read('marks', ['Mark;Length', 'A;1,250 m', 'B;2,5 m']).values[0].length).toBe('1.25 m');
  });

  it('asks for a date order, and follows it', () => {
    const lines = ['Mark,Piece,Ship date', 'A,1,03/04/2027'];
    expect(read('pieces', lines).asked).toEqual(['dateOrder']);
    expect(read('pieces', lines, { dateOrder: 'dmy' }).values[0].shipOn).toBe('2027-04-03');
  });

  it('does not take a mean for a specimen', () => {
    const lines = ['Mix,Age (d),Strength (Mean),Strength1 (psi)', 'A,1,9,5000'];
    expect(read('break-history', lines).values).toEqual([
      { mix: 'A', age: '1 days', strength1: '5000 psi' },
    ]);
  });

  it('leaves out a total, and reads full-width brackets', () => {
    const lines = ['Mix,Age（d）,Strength（psi）', 'A,7,4000', 'Total,7,4000'];
    expect(read('break-history', lines).values).toEqual([
      { mix: 'A', age: '7 days', strength1: '4000 psi' },
    ]);
  });

  it('turns down a row that an unquoted comma has shifted', () => {
    const lines = ['Mix,Age (d),Strength (psi)', 'A,1,4000', 'A,7,4500', 'A,28,5,098'];
    expect(read('break-history', lines).rows[2].faults?.[0].message).toMatch(/more cells/);
  });

  it('gives back any name that was exported', () => {
    const name = fc.stringMatching(/^[=+@0-9A-Z][-=+.,;" 0-9A-Z]{0,8}[0-9A-Z]$/);
    const property = fc.property(fc.array(name, { minLength: 1 }), (names) => {
      const rows = names.map((each) => [each, 'H1', '1/2 in']);
      const { values } = read(
        'strand-packs',
        writeCsv({ headings: ['Pack number', 'Heat', 'Strand'], rows }),
      );
      expect(values.map((row) => row.name)).toEqual(names);
    });
    fc.assert(property, { seed: 5, numRuns: 50 });
  });
});

it.each([
  ['Country of melt', 'Country of manufacture'],
  ['Melted in', 'Made in'],
])('reads a pack’s countries under %s and %s', (...countries) => {
  const headings = ['Pack', 'Heat', 'Size', 'Manufacturer', ...countries];
  const rows = [['P1', 'H1', '1/2 in', 'Mill', 'Canada', 'USA']];
  expect(read('strand-packs', writeCsv({ headings, rows })).values).toMatchObject([
    { heat: 'H1', supplier: 'Mill', meltedIn: 'Canada', manufacturedIn: 'USA' },
  ]);
});

describe('the strand notation', () => {
  it('centers a row, and harps and debonds it', () => {
    expect(strandsOf('3 @ 2 in; 2 at 4" spacing 6 in ends 40 in debonded 5 ft')).toEqual([
      ...[-2, 0, 2].map((x) => ({ x, y: 2 })),
      ...[-3, 3].map((x) => ({ x, y: 4, endY: 40, debonded: 60 })),
    ]);
  });

  it.each(['8 @ 2', 'eight', '3 @ 2 in across 1 in, 2 in', '8 @ 2 in, 6 @ 4 in'])(
    'refuses %s',
    (text) => {
      expect(() => readStrands(text)).toThrow(text);
    },
  );

  it('reads back any pattern that it wrote', () => {
    const eighths = (min) => fc.integer({ min, max: 400 }).map((count) => count / 8);
    const strand = fc.record(
      {
        x: eighths(-400),
        y: fc.constantFrom(2, 2.125),
        endY: fc.constant(40),
        debonded: eighths(1),
      },
      { requiredKeys: ['x', 'y'] },
    );
    const property = fc.property(
      fc.array(strand),
      fc.constantFrom('us', 'si'),
      (strands: any, units: any) => isSame(strandsOf(writeStrands(strands, units)), strands),
    );
    fc.assert(property, { seed: 5 });
  });
});
