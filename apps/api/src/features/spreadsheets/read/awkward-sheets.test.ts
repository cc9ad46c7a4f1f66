import { historyInMemory, readInMemory, workbookOf } from '../../../../test/sheets-in-memory';

const DAY = '2026-03-16';
const linesOf = (text) => text.replaceAll('@', DAY).split('|');
const history = (text, request?) => historyInMemory(linesOf(text), request);
const keysOf = (parts) => parts.map(({ key }) => key);

describe('a break history', () => {
  it.each([
    ['Mix,Date,Age (d),Strength (psi),Strength (psi)|A,@,28,7000,5000', '28: 7000 5000'],
    ['Mix,Date,Age (d),Cyl A (psi),Cyl B (psi),Avg (psi)|A,@,28,7000,5000,6000', '28: 7000 5000'],
    ['Mix,Date,Age (d),Strength (psi),Strength (MPa)|A,@,28,7000,48.3', '28: 7000'],
    ['Mix,Date,Age (d),D1 (in),D2 (in),Load (lb)|A,@,28,4,4.04,90000', '28: 7091'],
    [
      'Mix,Date,Age (d),Load 1 (lb),Load 2 (lb),Dia 1a (in),Dia 1b (in),Dia 2a (in),Dia 2b (in)|A,@,28,90000,180000,4,4.04,6,6',
      '28: 7091 6366',
    ],
    ['Mix,Date,Strength (psi) at age (days),|,,7,28|A,@,5000,7000', '7: 5000|28: 7000'],
    [
      'Project,Bridge 7,Plant,North|Mix,Date,7 day (psi),28 day (psi)|A,@,5000,7000',
      '7: 5000|28: 7000',
    ],
    ['Mix,Date,28 day (psi),Ticket|A,@,7000,7012|Required,,6000', '28: 7000'],
    [
      'Mix,Date,Age,Strength (psi),Min,Result,J-ring dia (in)|A,@,7-day,5000,4900,Pass,23',
      '7: 5000',
    ],
    [
      'Mix,Cast date,7 day,,28 day,|,,Date,psi,Date,psi|A,@,2026-03-23,5000,2026-04-13,7000',
      '7: 5000|28: 7000',
    ],
    ['Mix,Date,Age (d),PSI|A,@,28,7000', '28: 7000'],
    ['Mix,Date,Age (d),Strength|A,@,28,7.42k', '28: 7420'],
    ['Mix,Date,18 hr (psi),2-day (psi),56 d psi|A,@,3900,4900,8000', '0.75: 3900|2: 4900|56: 8000'],
    ['Mix,Date,Strength at 5 days (psi),Day 21 (psi)|A,@,5000,7000', '5: 5000|21: 7000'],
    ['Mix,Date,28 day (psi),28 day (psi),28 day avg (psi)|A,@,7000,7200,7100', '28: 7000 7200'],
    [
      'Mix,Date,7d-1 (psi),7d-2 (psi),28d A (psi),28d B (psi)|A,@,5000,5100,7000,7100',
      '7: 5000 5100|28: 7000 7100',
    ],
    [
      'Mix,Date,Age 1 (d),Strength 1 (psi),Age 2 (d),Strength 2 (psi)|A,@,7,5000,28,7000',
      '7: 5000|28: 7000',
    ],
    [
      'Mix,Date,Age (d),Diameter 1 (in),Diameter 2 (in),Load (lb)|A,@,28,4.00,4.04,90000',
      '28: 7091',
    ],
    ['Mix,Date,Age (d),Dia (in),Load 1 (lb),Load 2 (lb)|A,@,28,4,90000,80000', '28: 7162 6366'],
    [
      'Mix,Date,Age (d),Cyl 1 Dia (in),Cyl 1 Load (lb),Cyl 2 Dia (in),Cyl 2 Load (lb)|A,@,28,4,90000,6,180000',
      '28: 7162 6366',
    ],
    [
      'Mix,Date,Age (d),Dia (in),Dia (in),Load (lb),Dia (in),Dia (in),Load (lb)|A,@,28,4,4.04,90000,6,6,180000',
      '28: 7091 6366',
    ],
    [
      'Mix,Date,Diameter (in),7 day load (lb),28 day load (lb)|A,@,4,80000,90000',
      '7: 6366|28: 7162',
    ],
    ['Mix,Date,Age (d),Diameter,Load (lb)|A,@,28,4x8,-90000', '28: 7162'],
    [
      'Mix,Date,Strength (psi),,|,,1 day,7 day,28 day|A,@,4000,6000,7000',
      '1: 4000|7: 6000|28: 7000',
    ],
    [
      'Mix,Date,7 day (psi),,28 day (psi),|,,1,2,1,2|A,@,5000,5100,7000,7100',
      '7: 5000 5100|28: 7000 7100',
    ],
    [',Date,Age,Compressive|Mix,Cast,(days),Strength (psi)|A,@,28,7000', '28: 7000'],
    ['Mix,Date,Strength,|,,7 day,28 day|,,psi,psi|A,@,5000,7000', '7: 5000|28: 7000'],
    ['Log,,,|Mix,Date,Specimen,,|,,Age (d),Diameter (in),Load (lb)|A,@,28,4,90000', '28: 7162'],
    ['Mix,Set,Date,Age (d),Strength (psi)|A,1,@,28,7000|〃,〃,〃,28,7100', '28: 7000 7100'],
    ['Mix,Set,Date,Cyl,Age (d),Strength (psi)|A,1,@,a,28,7000|A,1,@,Avg,28,7000', '28: 7000'],
    [
      'Mix,Date,28 day (psi)|A,@,7000|March average,,7000|Std. Dev.,,0|Count,,1|Max,,7000|A,Min,7000|No. of tests,,1',
      '28: 7000',
    ],
    ['Tech,Mix,Date,28 day (psi),Finish|Max,A,@,7000,Average', '28: 7000'],
    [
      'Mix,Date,Slump (in),Air (%),Unit wt (pcf),Temp (F),Weight (lb),28 day (psi),28 day shrinkage (%)|A,@,6,5,148,70,8.4,7000,0.03',
      '28: 7000',
    ],
  ])('reads %s', async (text, tests) => {
    const read = await history(text);
    expect([read.report.questions, read.report.faults.first]).toEqual([[], []]);
    expect(read.tests).toEqual(tests.split('|').map((test) => `A ${DAY} ${test}`));
  });

  it.each([
    ['Mix,Date,Release (psi),28 day (psi)|A,@,4000,7000', 'column:2'],
    ['Mix,Date,7 day (psi),28 day avg (psi)|A,@,5000,7000', 'column:3'],
    ['Mix,Date,28 day (psi),28 day retest|A,@,7000,5000', 'column:3'],
    ['Mix,Date,Age (d),Strength (psi),,Notes|A,@,28,7000,5000,ok', 'column:4'],
    ['Mix,Date,Required,Actual (psi)|,,28 day,7 day|A,@,6000,5000', 'column:2'],
    ['Mix,Date,Age (d),Strength (psi),,|A,@,28,7000,5000,5100', 'column:5'],
    ['Mix,Date,7 day (psi),R28|A,@,5000,7000', 'column:3'],
    ['Mix,Date,2.8 day (psi),1/2 day (psi)|A,@,5000,3000', 'column:3'],
    ['Mix,Date,Age (d),Age (h),Strength (psi)|A,@,1,6,4000', 'column:3'],
    [',,Flexural,Compressive strength|Mix,Date,28 day (psi),28 day (psi)|A,@,700,7000', 'column:2'],
    ['Mix,Day placed,28 day (psi)|A,@,7000', 'column:1'],
    ['Mix,Date,28 day (psi),Mix,Date,28 day (psi)|A,@,7000,B,@,6000', 'column:3'],
    ['Length: 6 in|Mix,Date,Age (d),Dia (in),Load (lb)|A,@,28,4,90000', 'line:1'],
  ])('asks about %s', async (text, key) => {
    expect(keysOf((await history(text)).report.questions)).toContain(key);
  });

  it('follows either answer about a column', async () => {
    const text = 'Mix,Date,7 day (psi),28 day avg (psi)|A,@,5000,7000';
    const [{ key, index, options }] = (await history(text)).report.questions;
    const taken = await history(text, { columns: { [Object.keys(options!)[0]]: index } });
    expect(taken.tests).toEqual([`A ${DAY} 7: 5000`, `A ${DAY} 28: 7000`]);
    const left = await history(text, { leaveOut: [key] });
    expect([left.tests.length, left.report.leftOut]).toMatchObject([1, [{ needsConsent: false }]]);
  });

  it('asks what the blanks under a set mean', async () => {
    const text = 'Mix,Set,Date,Age (d),Strength (psi)|A,1,@,28,7000|A,,,28,7100';
    expect((await history(text)).asked).toEqual(['blankCells']);
    expect((await history(text, { blankCells: 'as-above' })).tests).toEqual([
      `A ${DAY} 28: 7000 7100`,
    ]);
    expect((await history(text, { blankCells: 'blank' })).tests).toHaveLength(2);
  });

  it('names all that it leaves out', async () => {
    const { report } = await history(
      'Log|Mix,Date,Air,By,28 day (psi)|A,@,5,JS,7000|A,@,5,JS,|,,,JS,|Total,,,,7000',
    );
    expect(report.leftOut.map(({ key, needsConsent }) => [key, needsConsent])).toEqual([
      ['column:2', true],
      ['column:3', false],
      ['rows:titles', false],
      ['rows:summaries', true],
      ['rows:unread', true],
      ['rows:untested', true],
    ]);
  });

  it('refuses a negative load among positive ones, and diameters far apart', async () => {
    const { report } = await history(
      'Mix,Age (d),Dia 1 (in),Dia 2 (in),Load (lb)|A,7,4,4,9000|A,7,4,4,-9000|A,7,4,8,9000',
    );
    expect(report.faults.first.map(({ line }) => line)).toEqual([3, 4]);
  });
});

describe('a workbook', () => {
  const head = ['Mix', 'Date', '28 day (psi)'];

  it('is read through its sheets of one layout, and a note names its sheet', async () => {
    const { tests, report } = await historyInMemory(
      workbookOf({
        Notes: { rows: [['Cured in lime water']] },
        Mar: { rows: [head, ['A', DAY, 7000]] },
        Apr: {
          rows: [
            ['April'],
            ['Date', 'Mix', '7 day (psi)', '28 day (psi)'],
            [DAY, 'B', 5000, 6000],
            [DAY, 'B', 'x'],
          ],
        },
      }),
    );
    expect(tests).toEqual([`A ${DAY} 28: 7000`, `B ${DAY} 7: 5000`, `B ${DAY} 28: 6000`]);
    expect(report.faults.first).toMatchObject([{ sheet: 'Apr', line: 4 }]);
    expect(keysOf(report.leftOut)).toContain('sheet:Notes');
  });

  it('asks about a sheet in another layout, and doubts a copy', () => {
    const first = { rows: [head, ['A', DAY, 7000]] };
    const other = {
      rows: [
        ['Mix', 'Date', '28 day (MPa)'],
        ['A', DAY, 48],
      ],
    };
    const { layout, rows } = readInMemory(
      'break-history',
      workbookOf({ first, other, copy: first }),
    );
    expect(keysOf(layout.questions)).toEqual(['sheet:other']);
    expect(rows[1].doubts?.[0].message).toMatch(/same as line 2 of "first"/);
  });

  it('names hidden rows, and leaves them out when told to', () => {
    const rows = [
      ['Mark', 'Piece'],
      ['G1', 'a'],
      ['G1', 'b'],
    ];
    const read = (request) =>
      readInMemory('pieces', workbookOf({ A: { rows, hiddenLines: [3] } }), request);
    expect(String(read({}).layout.outcomes)).toMatch(/hidden rows \(line 3\)/);
    expect(read({ hiddenRows: 'ask' }).asked).toEqual(['hiddenRows']);
    expect(read({ hiddenRows: 'leave' }).values).toEqual([{ markId: 'G1', name: 'a' }]);
  });

  it('names cells that Excel has spoiled', () => {
    const date = { t: 'n', v: 46024, z: 'd-mmm' };
    const rows = [
      ['Pack', 'Heat', 'Size', 'Area (in2)', 'Modulus (ksi)'],
      ['a', 'H', 'c', 'd', 'e'],
    ];
    const cells = { A2: date, C2: date, D2: { t: 'e', v: 7 }, E2: { t: 'n', f: '1+1' } };
    const [{ faults, doubts }] = readInMemory(
      'strand-packs',
      workbookOf({ A: { rows, cells } }),
    ).rows;
    expect(doubts?.[0].message).toMatch(/into dates/);
    expect(faults?.map(({ message }) => /into dates|error|formula/.exec(message)?.[0])).toEqual([
      'into dates',
      'error',
      'formula',
    ]);
  });
});

describe('the other imports', () => {
  const valueOf = (name, text, key) => {
    const [{ values, faults }] = readInMemory(name, linesOf(text)).rows;
    return faults ? 'refused' : values[key];
  };

  it.each([
    ['Length (ft-in)|A,42-6 1/2', `42'-6 1/2"`],
    ['Length|A,42-6', `42'-6"`],
    ['Length (ft)|A,42-1/2', '42-1/2 ft'],
    ['Length (ft-in)|A,42.6', 'refused'],
    ['Length (ft),Length (in)|A,42,6 1/2', `42'-6.5"`],
    ['Length (ft),Inches|A,42,', '42 ft'],
    ['Length,|,ft,in|A,42,6', `42'-6"`],
    ['Length (ft),Length (in)|A,42.5,510', '510 in'],
    ['Length (ft),Length (in)|A,42.5,6', 'refused'],
  ])('reads a length under %s', (text, length) => {
    expect(valueOf('marks', `Mark,${text}`, 'length')).toBe(length);
  });

  it.each([
    ['0.5" Sp', '1/2-special'],
    ['1/2 in. special', '1/2-special'],
    ['½"', '1/2'],
    ['.600 dia', '0.6'],
    ['1/2" 270K', '1/2'],
    ['1/2 in Gr. 250', '1/2-250'],
    ['12', 'refused'],
    ['2-Jan', 'refused'],
  ])('reads the strand %s', (text, size) => {
    expect(valueOf('strand-packs', `Pack,Heat,Size|P,H,${text}`, 'size')).toBe(size);
  });

  it('asks about an area that stands in for a diameter', () => {
    const lines = linesOf('Cylinder,Date,Load (lb),Area (in2)|1 A1,@ 05:00,60000,28.27');
    expect(readInMemory('breaks', lines).asked).toEqual(['leaveOut']);
  });

  it('reads a modulus in millions of psi', () => {
    expect(valueOf('strand-packs', 'Pack,Modulus (10^6 psi)|P,28.6', 'modulus')).toBe('28600 ksi');
  });

  it('averages the diameters of a break, and never falls back on the mold', () => {
    const sheet = (headings) => `Cylinder,Date,Load (lb),${headings}|1 A1,@ 05:00,60000,4.04,4.08`;
    expect(valueOf('breaks', sheet('Diameter 1 (in),Diameter 2 (in)'), 'diameter')).toBe('4.06 in');
    expect(readInMemory('breaks', linesOf(sheet('Top dia,Bottom dia'))).asked).toEqual([
      'leaveOut',
      'leaveOut',
    ]);
  });

  it.each([
    [
      'breaks',
      'Cylinder,Date,Load (lb),Strength (psi),Load rate (psi/s),Age (h),Weight (lb)|1 A1,@ 05:00,60000,4770,35,16,8',
    ],
    ['breaks', 'Cylinder,Date,Load (lb),Diameter (in),Area (in2)|1 A1,@ 05:00,60000,4,12.57'],
    [
      'marks',
      "Mark,Type,Section,Length (ft),f'ci (psi),f'c (psi),Weight (kip),Volume (cy),Qty,Release date|A,Column,Type IV,40,4000,6000,30,8,2,@",
    ],
    ['pieces', 'Mark,Piece,Length (ft),Cast date|A,1,40,@'],
    [
      'strand-packs',
      'Pack,Heat,Size,Weight (lb),Breaking strength (lb),Elongation (%)|P,H,0.6,6000,60000,5',
    ],
    [
      'calibrations',
      'Jack,Date,Pressure (psi),Load (lb),Error (%),Ram area (in2)|J,@,500,3000,0.4,6.3',
    ],
  ])('lets a script import %s with unrelated columns', (name, text) => {
    const { layout } = readInMemory(name, linesOf(text));
    expect([layout.questions, layout.leftOut.length > 0]).toEqual([[], true]);
  });
});
