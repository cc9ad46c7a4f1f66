import { DAY_MS, MINUTE_MS } from '@castbook/engine';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import writeXlsxFile from 'write-excel-file/node';
import { readLoggerFile } from './read-logger-file';

const NIGHTS = [
  ['America/Chicago', '2026-03-08T08:00Z'],
  ['America/Chicago', '2026-11-01T07:00Z'],
  ['Europe/Berlin', '2027-03-28T01:00Z'],
  ['Europe/Berlin', '2025-10-26T01:00Z'],
  ['Australia/Sydney', '2026-04-04T16:00Z'],
  ['Australia/Sydney', '2026-10-03T16:00Z'],
  ['America/Phoenix', '2026-03-08T09:00Z'],
  ['Asia/Kolkata', '2026-12-31T20:00Z'],
];

const two = (number) => String(number).padStart(2, '0');
const DATES = {
  iso: (y, m, d) => `${y}-${two(m)}-${two(d)}`,
  us: (y, m, d) => `${m}/${d}/${y}`,
  usShort: (y, m, d) => `${two(m)}/${two(d)}/${y % 100}`,
  german: (y, m, d) => `${two(d)}.${two(m)}.${y}`,
  britishShort: (y, m, d) => `${two(d)}/${two(m)}/${y % 100}`,
  yearFirstShort: (y, m, d) => `${y % 100}/${two(m)}/${two(d)}`,
  named: (y, m, d) => `${d}-${'JanFebMarAprMayJunJulAugSepOctNovDec'.substr(m * 3 - 3, 3)}-${y}`,
};

// A lone 85.0 °C is a probe's fault, and is set aside.
const tenth = fc.integer({ min: -400, max: 1500 }).filter((each) => each !== 850);

const cure = fc.record({
  night: fc.constantFrom(...NIGHTS),
  follows: fc.boolean(),
  minutes: fc.constantFrom(7, 15, 20, 30, 45, 60, 90),
  // Long enough before the change to cross midnight, which shows the order of the dates.
  lead: fc.integer({ min: 7 * 60, max: 9 * 60 }),
  tenths: fc.array(fc.tuple(tenth, tenth, tenth), {
    minLength: 90,
    maxLength: 110,
  }),
  sensors: fc.integer({ min: 1, max: 3 }),
  unit: fc.constantFrom('F', 'C'),
});

/** Their figures would all pass for temperatures. */
const DECOYS = [
  'Set point °F',
  'SteamValvePos',
  'Output (%)',
  'Light (lx)',
  'Pressure',
  'batt_v',
  'Maturity (°C-h)',
  'Strength',
  'T1-T2 °C',
  'Cycle count',
  'Max temp °C',
];

const dialect = fc.record({
  encoding: fc.constantFrom('utf8', 'utf16le', 'utf16be', 'win1252', 'macintosh'),
  bom: fc.boolean(),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
  separator: fc.constantFrom(',', ';', '\t', '|'),
  decimalMark: fc.constantFrom('.', ','),
  quoted: fc.boolean(),
  date: fc.constantFrom(...Object.keys(DATES)),
  twelveHour: fc.boolean(),
  apart: fc.boolean(),
  unitIn: fc.constantFrom('heading', 'row', 'column', 'cell', 'preamble'),
  long: fc.boolean(),
  numbered: fc.boolean(),
  newestFirst: fc.boolean(),
  clutter: fc.boolean(),
  decoys: fc.subarray(DECOYS, { maxLength: 4 }),
  zoneIn: fc.constantFrom(undefined, undefined, 'heading', 'preamble', 'column', 'stamp'),
});

const formats = new Map();
function offsetAt(timeZone, time) {
  if (!formats.has(timeZone)) {
    const options = { timeZone, dateStyle: 'short', timeStyle: 'medium' } as const;
    formats.set(timeZone, new Intl.DateTimeFormat('sv-SE', options));
  }
  return Date.parse(`${formats.get(timeZone).format(time)}Z`) - time;
}

function logged({ night: [zone, change], follows, minutes, lead, tenths, sensors, unit }) {
  const start = Date.parse(change) - lead * MINUTE_MS;
  const times = tenths.map((_, n) => start + n * minutes * MINUTE_MS);
  const walls = times.map((time) => new Date(time + offsetAt(zone, follows ? time : start)));
  const channels = ['Live end', 'Middle', 'Dead end'].slice(0, sensors).map((name, sensor) => {
    return { name, unit, times, values: tenths.map((row) => row[sensor] / 10) };
  });
  return { zone, follows, walls, channels };
}

function offsetText(offset) {
  return `${offset < 0 ? '-' : '+'}${new Date(Math.abs(offset)).toISOString().slice(11, 16)}`;
}

function stampCells(wall, offset, { date, twelveHour, apart, zoneIn }) {
  const day = DATES[date](wall.getUTCFullYear(), wall.getUTCMonth() + 1, wall.getUTCDate());
  const [hour, minute] = [wall.getUTCHours(), two(wall.getUTCMinutes())];
  const half = hour < 12 ? 'AM' : 'PM';
  const clock = twelveHour ? `${hour % 12 || 12}:${minute}:00 ${half}` : `${two(hour)}:${minute}`;
  const time = zoneIn === 'stamp' ? `${clock} ${offset}` : clock;
  return [...(apart ? [day, time] : [`${day} ${time}`]), ...(zoneIn === 'column' ? [offset] : [])];
}

function write({ zone, follows, walls, channels }, style) {
  const offsets = walls.map((wall, n) => offsetText(wall - channels[0].times[n]));
  const stated = follows ? zone : `UTC${offsets[0]}`;
  const decoys = style.decoys;
  const decoyCells = (n) => decoys.map((_, column) => String(40 + ((n * 7 + column) % 30)));
  const unit = `°${channels[0].unit}`;
  const only = (place, ...cells) => (style.unitIn === place ? cells : []);
  const valueCells = (value) => [
    [String(value).replace('.', style.decimalMark), ...only('cell', unit)].join(' '),
    ...only('column', unit),
  ];
  const zoneNote = style.zoneIn === 'heading' ? ` (${stated})` : '';
  const timeHeadings = style.apart ? ['Date', `Time${zoneNote}`] : [`Timestamp${zoneNote}`];
  const left = [
    ...(style.numbered ? ['#'] : []),
    ...timeHeadings,
    ...(style.zoneIn === 'column' ? ['UTC offset'] : []),
    ...decoys,
    ...(style.long ? ['Sensor'] : []),
  ];
  const names = style.long ? ['Temperature'] : channels.map(({ name }) => name);

  const body = walls.flatMap((wall, n) => {
    const when = [...stampCells(wall, offsets[n], style), ...decoyCells(n)];
    if (!style.long) return [[...when, ...channels.flatMap(({ values }) => valueCells(values[n]))]];
    return channels.map(({ name, values }) => [...when, name, ...valueCells(values[n])]);
  });
  const numbered = body.map((row, n) => (style.numbered ? [String(n + 1), ...row] : row));
  const rows = [
    ...(style.clutter ? [['Curing record; bed 3, east'], ['Interval', '20'], []] : []),
    ...only('preamble', ['Units', unit]),
    ...(style.zoneIn === 'preamble' ? [['Time zone', stated]] : []),
    [
      ...left,
      ...names.flatMap((n) => [[n, ...only('heading', unit)].join(' '), ...only('column', 'Unit')]),
    ],
    ...only('row', [...left.map(() => ''), ...names.map(() => unit)]),
    ...(style.newestFirst ? numbered.toReversed() : numbered),
    ...(style.clutter ? [[], ['Average', '99']] : []),
  ];
  const quote = (cell) => (style.quoted || cell.includes(style.separator) ? `"${cell}"` : cell);
  const text = rows.map((row) => row.map(quote).join(style.separator)).join(style.lineEnd);
  return iconv.encode(text, style.encoding, { addBOM: style.bom });
}

function channelsOf(file) {
  return file.channels
    .map(({ name, unit, times, values }) => ({
      name,
      unit,
      times: [...times],
      values: [...values],
    }))
    .sort(byName);
}

const byName = (a, b) => a.name.localeCompare(b.name);

it('reads back any cure in any dialect, among other quantities and across clock changes', () => {
  const property = fc.property(cure, dialect, (drawn, style) => {
    const log = logged(drawn);
    // A zone that the file states wins over the one given.
    const file = readLoggerFile(write(log, style), {
      zone: style.zoneIn ? 'Asia/Tokyo' : log.zone,
    });
    expect(channelsOf(file)).toEqual(log.channels.toSorted(byName));
    expect(file.leftOut.map(({ name }) => name)).toEqual([
      ...(style.numbered ? ['#'] : []),
      ...style.decoys,
    ]);
  });
  fc.assert(property, { seed: 5, numRuns: 150 });
});

it('reads back any cure from a workbook with a cover sheet', async () => {
  const property = fc.asyncProperty(cure, fc.boolean(), async (drawn, formatted) => {
    const { zone, walls, channels } = logged(drawn);
    const when = (wall) =>
      formatted ? { value: wall, format: 'm/d/yy h:mm' } : wall.getTime() / DAY_MS + 25569;
    const data = [
      ['Time', ...channels.map(({ name, unit }) => `${name} (°${unit})`)],
      ...walls.map((wall, n) => [when(wall), ...channels.map(({ values }) => values[n])]),
    ];
    const sheets = [
      { sheet: 'Cover', data: [['Plant', 'North']] },
      { sheet: 'Log', data },
    ];
    const bytes = await writeXlsxFile(sheets).toBuffer();
    expect(channelsOf(readLoggerFile(bytes, { zone }))).toEqual(channels.toSorted(byName));
  });
  await fc.assert(property, { seed: 5, numRuns: 15 });
});

it('reads or refuses a damaged file, and never crashes', () => {
  const edits = fc.array(fc.tuple(fc.nat(400), fc.nat(255)), { minLength: 1, maxLength: 12 });
  const property = fc.property(cure, dialect, edits, fc.nat(3000), (drawn, style, changes, end) => {
    const log = logged(drawn);
    const bytes = write(log, style).subarray(0, end);
    for (const [position, byte] of changes) bytes[position] = byte;
    let outcome;
    try {
      const { channels } = readLoggerFile(bytes, { zone: log.zone });
      outcome = channels.every(({ times }) => times.every(Number.isFinite)) && 'read';
    } catch (error) {
      outcome = error.name === 'Refusal' ? 'refused' : error.stack;
    }
    expect(outcome).toMatch(/^(read|refused)$/);
  });
  fc.assert(property, { seed: 5, numRuns: 100 });
});
