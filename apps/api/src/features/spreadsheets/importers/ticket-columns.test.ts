import { Definitions } from '@castbook/records';
import { layoutToRemember, readAsBefore } from '../layout-memory';
import { readSheet } from '../read/read-sheet';
import { ticketColumnsFor } from './ticket-columns';

const materials: any[] = [
  { name: 'Cement', group: 'cementitious' },
  { name: 'Sand', group: 'aggregate' },
  { name: 'Water', group: 'water' },
];
const fitting = ticketColumnsFor({ definitions: new Definitions([]), materials, readAs: [] });
const readLines = (lines: string[], request = {}) =>
  readSheet({ ...fitting, maxRows: 10, bytes: Buffer.from(lines.join('\n')), request });

/** Each row of headings, and the row of figures, has the ticket's own columns before it. */
function file(...rows: string[]) {
  const [first, ...rest] = rows;
  const lower = rest.slice(0, -1).map((row) => `,,,${row}`);
  return [`Ticket,Date,Mix,${first}`, ...lower, `1,2026-03-17 07:00,Gray,${rest.at(-1)}`];
}

test.each([
  [['Cement Target (lb),Cement Actual (lb)', '700,690']],
  [['Act Cement (lb),Tgt Cement (lb)', '690,700']],
  [['cement_target_lb,cement_actual_lb', '700,690']],
  [['Cement (lb),Cement Actual (lb)', '700,690']],
  [['Cement (lb),Cement design (lb)', '690,700']],
  [['Cement (lb),', 'Target,Actual', '700,690']],
  [['Target (lb),Actual (lb)', 'Cement,Cement', '700,690']],
])('the actual is read, and never the target: %j', (rows) => {
  const { layout, rows: read } = readLines(file(...rows));
  expect(layout.questions).toEqual([]);
  expect(read.map(({ values }) => values['actual-cement'])).toEqual(['690 lb']);
});

test.each([
  [['Cement Target (lb)', '700']],
  [['Design (lb),Design (lb)', 'Cement,Sand', '700,3000']],
  [['Cement (lb),Actual (lb),Sand (lb),Actual (lb)', '700,690,3000,3010']],
  [['Cement (lb),CEM2 Act (lb)', '700,90']],
])('a file that leaves the actual open is asked about: %j', (rows) => {
  expect(readLines(file(...rows)).layout.questions).not.toEqual([]);
});

test('a target cannot be chosen as the actual', () => {
  const request = { columns: { 'actual-cement': 3 } };
  expect(() => readLines(file('Cement Target (lb)', '700'), request)).toThrow(/is a target/);
});

test('a column of units is the material’s, and not the volume’s', () => {
  const lines = file('Size,Material,Target,Actual,Unit', '4,Water,121,120,gal');
  const { layout, rows } = readLines(lines);
  expect(layout.questions).toMatchObject([{ name: 'units', key: 'volume' }]);
  expect(rows[0].values.actual).toBe('120 gal');
});

test('remembered answers settle the next file, and yield to the request', async () => {
  const lines = file('C1,C2,Water,Mixer amps', '690,695,250,41');
  const given: any = {
    columns: { 'actual-cement': 3 },
    units: { 'actual-cement': 'lbm', 'actual-water': 'lbm' },
  };
  const { answers } = layoutToRemember(given, readLines(lines, given).layout)!;
  const again = async (request) => {
    const read = (each) => readLines(lines, each);
    return (await readAsBefore({ request, sheet: read(request) }, { answers, at: 'then' }, read))
      .sheet;
  };
  const { layout, rows } = await again({});
  expect(layout).toMatchObject({ questions: [], rememberedFrom: 'then' });
  expect(layout.leftOut.filter(({ needsConsent }) => needsConsent)).toEqual([]);
  expect(rows[0].values).toMatchObject({ 'actual-cement': '690 lb', 'actual-water': '250 lb' });

  const changed = await again({
    columns: { 'actual-cement': 4 },
    units: { 'actual-cement': 'kg' },
  });
  expect(changed.rows[0].values['actual-cement']).toBe('695 kg');
});
