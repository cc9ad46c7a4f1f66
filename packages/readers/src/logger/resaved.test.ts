import iconv from 'iconv-lite';
import { CHUNK_BYTES, decodeChunks, encodingOf } from '../text/encoding';
import { readLoggerFile } from './read-logger-file';

// Every file here is synthetic.
const read = (file, zone = 'America/Chicago') => readLoggerFile(Buffer.from(file), { zone });
const timesOf = ({ channels }) =>
  [...channels[0].times].map((time) => new Date(time).toISOString().slice(5, 16));
const ROWS = '\n2026-07-21 23:40,21.5\n2026-07-22 00:00,22\n2026-07-22 00:20,23';
const IN_CHICAGO = ['07-22T04:40', '07-22T05:00', '07-22T05:20'];

describe('names keep their letters', () => {
  it.each([
    [
      'Béton côté',
      Buffer.concat([Buffer.from('Time,Béton côté ('), Buffer.from(`°C)${ROWS}`, 'latin1')]),
    ],
    [
      'Béton',
      Buffer.concat([Buffer.from(`Time,Béton (°C)${ROWS}`), Buffer.from('\nFin\xe9', 'latin1')]),
    ],
    ['Béton été', iconv.encode(`Time,Béton été (°C)${ROWS}`, 'windows-1252')],
    ['Бетон', iconv.encode(`Время,Бетон (°\u0421)${ROWS}`, 'windows-1251')],
  ])('%s', (name, bytes) => expect(read(bytes).channels).toMatchObject([{ name, unit: 'C' }]));

  it('where a letter lies across two chunks, and a stray byte comes late', () => {
    const text = `${'x'.repeat(CHUNK_BYTES - 1)}温`;
    const bytes = Buffer.concat([Buffer.from(text), Buffer.from([0x96])]);
    expect([...decodeChunks(bytes, encodingOf(bytes))].join('')).toBe(`${text}–`);
  });
});

describe('a zone named in the preamble', () => {
  it.each([
    ['(UTC+01:00) Amsterdam, Berlin, Bern', 'America/Chicago', '07-21T21:40'],
    ['(UTC+00:00) Dublin, Edinburgh, Lisbon, London', 'UTC', '07-21T22:40'],
    ['(UTC) Coordinated Universal Time', 'Europe/London', '07-21T23:40'],
    ['GMT Standard Time', 'Europe/London', '07-21T22:40'],
    ['(UTC-09:00) Alaska', 'America/Anchorage', '07-22T07:40'],
    ['(UTC-07:00) Arizona', 'America/Denver', '07-22T06:40'],
    ['AUS Eastern Standard Time', 'Australia/Sydney', '07-21T13:40'],
    ['Central Standard Time', 'America/Regina', '07-22T05:40'],
    ['Central Standard Time', 'America/Denver', '07-22T04:40'],
    ['Canada Central Standard Time', 'America/Chicago', '07-22T05:40'],
    ['Etc/GMT+6', 'America/Chicago', '07-22T05:40'],
    ['UTC-06:00', 'America/Chicago', '07-22T05:40'],
  ])('%s, read in %s', (named, zone, first) => {
    expect(timesOf(read(`Time zone: ${named}\nTime,T (°C)${ROWS}`, zone))[0]).toBe(first);
  });

  it('is queried when it is far from the zone that was given', () => {
    const file = `Time (CDT),T (°C)${ROWS}`;
    expect(read(file, 'Asia/Shanghai').warnings.join()).toMatch(/UTC−05:00, which is far/);
    expect(read(file).warnings).toEqual([]);
  });
});

it.each([
  ['in quotes', (line) => `"${line}"`],
  ['before empty columns', (line) => `${line};;`],
])('reads lines that a spreadsheet saved in one column, %s', (_, save) => {
  const file = `Time,T (°C)${ROWS}`.split('\n').map(save).join('\r\n');
  expect(timesOf(read(file))).toEqual(IN_CHICAGO);
});

describe('a log with a date only where a day begins', () => {
  const log = (midnight) =>
    `Date,Time,T (°C)\n7/21/2026,23:00,20\n,23:20,21\n,23:40,22\n${midnight},00:00,23\n,00:20,24`;

  it('is read', () => expect(timesOf(read(log('7/22/2026'))).slice(2)).toEqual(IN_CHICAGO));
  it('is asked about if a midnight has no date', () =>
    expect(() => read(log(''))).toThrow(/start/));
});

it.each([
  ['오후 11:40:00', '오전 12:00:00', '오전 12:20:00'],
  ['下午11时40分00秒', '上午12时00分00秒', '上午12时20分00秒'],
  ['11:40p', '12:00a', '12:20a'],
])('reads the time %s', (first, second, third) => {
  const rows = [`2026-07-21 ${first},20`, `2026-07-22 ${second},21`, `2026-07-22 ${third},22`];
  expect(timesOf(read(`Time,T (°C)\n${rows.join('\n')}`))).toEqual(IN_CHICAGO);
});
