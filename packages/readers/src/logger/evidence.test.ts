import writeXlsxFile from 'write-excel-file/node';
import { MarkedRows } from './marked-rows';
import { readLoggerFile } from './read-logger-file';

// Every file here is synthetic, and imitates a layout rather than copying any maker's export.
const read = (text, options = {}) =>
  readLoggerFile(Buffer.from(text), { zone: 'America/Chicago', ...options });
const namesOf = (items) => items.map(({ name }) => name);
const valuesOf = ({ channels }) => Object.fromEntries(channels.map((c) => [c.name, [...c.values]]));

/** Under each heading, figures that would pass for temperatures. */
function table(...header: string[]) {
  const width = header[0].split('|').length;
  const rows = [0, 1, 2, 3].map((n) => `2026-05-21 16:0${n}${`|${70.5 + n * 3}`.repeat(width)}`);
  return [...header.map((row, n) => `${n ? '' : 'Time'}|${row}`), ...rows].join('\n');
}

describe('a column is a temperature only on evidence', () => {
  it.each([
    ['Bed 3 Temp|Valve Pos|Steam On|Step|Aux', ['Bed 3 Temp']],
    ['Ambient Temp|Live end|Dead end|Boiler', ['Ambient Temp', 'Live end', 'Dead end']],
    ['Valve temp|Temp valve|Temp Output|Temp Status|TempSP', ['Valve temp']],
    ['Loop1.PV °F|Loop1.SP °F|Loop1.WSP °F|Loop1.OP', ['Loop1.PV']],
    ['PV1 °F|SP1 °F|MV1', ['PV1']],
    ['SP-1 °F|SP-2 °F', ['SP-1', 'SP-2']],
    ['T1 °F|T2 °F|T1-T2 °F|Average °F|Max Temp °F|dT °F', ['T1', 'T2']],
    ['Ch 1 Ave. (F)|Ch 1 Min. (F)|Ch 1 Max. (F)|Cold Junction Ave. (F)', ['Ch 1 Ave.']],
    ['TC1_Avg|TC2_Avg|TC10|PTemp|BattV', ['TC1_Avg', 'TC2_Avg', 'TC10']],
    ['Temp Min °F|Temp Max °F', ['Temp Min', 'Temp Max']],
    [
      'Maturity sensor 4 °F|Maturity °F|Temperature-Time Factor|Est. Strength',
      ['Maturity sensor 4'],
    ],
    ['A °F|B °F|A-B °F|Temp - SD °F|Ref Temp °F|Device Temperature °F', ['A', 'B']],
    ['Thermocouple (K)|Temp (K)|Temp Raw|Hours', ['Thermocouple (K)']],
    ['Web high °F|Web mid °F|Web low °F|High °F', ['Web high', 'Web mid', 'Web low']],
    ['Ch1 °F|Ch2|Ch3 (uS)', ['Ch1']],
    ['Type K|PT100|Analog 3', ['Type K', 'PT100']],
    ['Window sill|Moisture|Flow|Press', ['Window sill']],
    ['Smith Ave °F|Smith St °F', ['Smith Ave', 'Smith St']],
  ])('%s', (headings, taken) => {
    const file = read(table(headings), { unit: 'F' });
    expect(namesOf(file.channels)).toEqual(taken);
    expect(file.leftOut).toHaveLength(headings.split('|').length - taken.length);
    expect(file.warnings).toEqual(file.leftOut.map(({ warning }) => warning));
  });

  it('takes anything in a row of units for a unit', () => {
    const file = read(table('Temp 1|Temp 2|Temp 3', '°F|°F|furlongs'));
    expect(file.leftOut).toMatchObject([{ name: 'Temp 3 furlongs', example: '70.5' }]);
  });

  it('asks about all the nameless columns at once, though an alarm is given in degrees', () => {
    const text = `High alarm: 160 °F\n${table('North|Aux')}`;
    expect(() => read(text)).toThrow('whether North and Aux are in °F or °C');
    expect(read(text, { unit: 'F' }).warnings.join()).toContain('Check that each is a temperature');
  });

  it('reads what the preamble says of each channel', () => {
    const legend = 'Channel 1: Humidity (%)\nChannel 2: Web (°C)\nChannel 2 high alarm: 170 °F';
    expect(read(`${legend}\n${table('CH1|CH2')}`).channels).toMatchObject([
      { name: 'CH2', unit: 'C' },
    ]);
    const unheaded = read(`${legend}\n${table('a|b').replace(/.*\n/, '')}`);
    expect([namesOf(unheaded.channels), namesOf(unheaded.leftOut)]).toEqual([
      ['Web'],
      ['Humidity (%)'],
    ]);
  });

  it('reads LabVIEW’s seconds and its row of units', () => {
    const { channels, leftOut } = read(`Date\t2026/05/21
Time\t16:00:00.000
Y_Unit_Label\tVolts\tDeg C
X_Dimension\tTime\tTime
***End_of_Header***
X_Value\tUntitled\tUntitled 1\tComment
0.000\t4.5\t21.5
90.000\t4.5\t22.5`);
    expect(channels).toMatchObject([{ name: 'Untitled 1', unit: 'C' }]);
    expect(channels[0].times[1]).toBe(Date.parse('2026-05-21T21:01:30Z'));
    expect(namesOf(leftOut)).toEqual(['Untitled']);
  });

  it('names a recorder’s channels from above an empty row of tags', () => {
    const header = 'Ch|0001|0002|A001\nTag||\nUnit|°F|°F|°F\nType|Meas|Meas|Math\nSampling Data';
    const file = read(table('a|b|c').replace(/.*/, header));
    expect(namesOf(file.channels)).toEqual(['0001', '0002']);
  });
});

describe('a file with a row for each quantity', () => {
  const long = (heading, ...rows) =>
    [heading, ...[...rows, ...rows].map((row, n) => `2026-05-21 16:0${n},${row}`)].join('\n');

  it.each([
    long('Time,What,Data,Units', 'Web,70,°F', 'Hops,3,', 'Supply,3.6,V'),
    long('Time,What,Data', 'Web °F,70', 'Hops,3', 'Supply,3.6'),
  ])('keeps only the temperature', (text) => {
    const file = read(text);
    expect(valuesOf(file)).toEqual({ Web: [70, 70] });
    expect(namesOf(file.leftOut)).toEqual(['Hops', 'Supply']);
  });

  it('knows a sensor whose name is typed in several ways', () => {
    const file = read(long('Time,Sensor,°F', 'Web,70', 'WEB.,71'));
    expect(valuesOf(file)).toEqual({ Web: [70, 71, 70, 71] });
  });

  it('counts the rows in other units where nothing names them', () => {
    const file = read(long('Time,Data,Units', '70,°F', '3,', '3.6,V'));
    expect(valuesOf(file)).toEqual({ Data: [70, 70] });
    expect(file.warnings).toEqual([expect.stringContaining('left out 4 rows')]);
  });
});

describe('what is left out', () => {
  it('is read if the user takes it in, now or at the last upload', () => {
    const text = table('Web °F|Delta Bridge °F|Aux');
    const takeIn = namesOf(read(text).leftOut);
    const all = ['Web', 'Delta Bridge', 'Aux'];
    expect(namesOf(read(text, { takeIn, unit: 'F' }).channels)).toEqual(all);
    expect(namesOf(read(text, { recall: () => ({ takeIn, unit: 'F' }) }).channels)).toEqual(all);
  });

  it('is named however late its content begins, and not if it has none', () => {
    const rows = Array.from({ length: 1100 }, (_, n) => `${new Date(n * 6e4 + 1e12).toJSON()},70`);
    const file = read(`Time,Web °F,Note,Spare\n${rows.join('\n')},Tarp off,,12.5`);
    expect(namesOf(file.leftOut)).toEqual(['Note', 'Column 5']);
  });
});

it('sets aside a lone 85 °C, but not one that the curve reaches', () => {
  const log = (...values) =>
    read(['Time,Web °C', ...values.map((value, n) => `2026-05-21 16:0${n},${value}`)].join('\n'));
  expect(valuesOf(log(85, 24, 85, 41))).toEqual({ Web: [24, 41] });
  expect(log(24, 85, 41).warnings).toEqual([
    expect.stringContaining('1 lone reading of exactly 85'),
  ]);
  expect(valuesOf(log(60, 76, 85, 60, 85, 85, 40)).Web).toHaveLength(7);
});

it('names hidden rows, and those struck out in a column that is read', () => {
  const marked = new MarkedRows([0, 1]);
  marked.note({ line: 4, cells: [], hidden: true });
  marked.note({ line: 5, cells: [], notes: { 1: ['struck-out'] } });
  marked.note({ line: 6, cells: [], notes: { 2: ['struck-out'] } });
  expect(marked.warnings('Log')).toEqual([
    expect.stringContaining('1 row hidden (4)'),
    expect.stringContaining('1 row struck out (5)'),
  ]);
});

it('names a sheet of readings that it passes over, and takes it in on request', async () => {
  const data = [
    ['Time', 'Web °F'],
    ['2026-05-21 16:00', 70],
    ['2026-05-21 16:20', 71],
  ];
  const bytes = await writeXlsxFile([
    { sheet: 'Log', data },
    { sheet: 'Details', data },
  ]).toBuffer();
  expect(namesOf(read(bytes).leftOut)).toEqual(['Sheet Details']);
  expect(namesOf(read(bytes, { takeIn: ['Sheet Details'] }).channels)).toEqual([
    'Log: Web',
    'Details: Web',
  ]);
});
