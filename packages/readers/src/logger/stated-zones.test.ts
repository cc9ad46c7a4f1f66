import { readLoggerFile } from './read-logger-file';

// Every file here is synthetic.
const read = (text, options = {}) =>
  readLoggerFile(Buffer.from(text), { localZone: 'America/Chicago', ...options });
const timesOf = ({ channels }) =>
  Array.from(channels[0].times, (t: number) => new Date(t).toJSON().slice(5, 16));
const firstHour = (text, options?) => timesOf(read(text, options))[0].slice(6);
const asks = (field, words) =>
  expect.objectContaining({ field, message: expect.stringContaining(words) });

const log = (heading, after = '') =>
  `${heading},Web °F\n2026-07-21 12:00${after},70\n2026-07-21 12:20${after},71`;
const PLACES = {
  heading: (zone) => log(`Date-Time (${zone})`),
  preamble: (zone) => `Time zone: ${zone}\n${log('Time')}`,
  remark: (zone) => `All times are ${zone}\n${log('Time')}`,
  footer: (zone) => `${log('Time')}\nTime zone,${zone}`,
  column: (zone) => log('Time,Time zone', `,${zone}`),
  stamp: (zone) => log('Time', ` ${zone}`),
  start: (zone) => `Started: 2026-07-21 12:00 ${zone}\n${log('Time')}`,
};

describe.each(Object.entries(PLACES))('a zone stated in the %s', (_, fileWith) => {
  it.each([
    ['ADT', '15:00'],
    ['NDT', '14:30'],
    ['PT', '19:00'],
    ['UTC', '12:00'],
    ['UTC-04:00', '16:00'],
    ['America/Denver', '18:00'],
    ['US/Eastern', '16:00'],
    ['BST', '11:00'],
  ])('wins: %s', (zone, first) => {
    const options = zone === 'BST' ? { localZone: 'Europe/London' } : {};
    const file = read(fileWith(zone), options);
    expect([timesOf(file)[0].slice(6), file.usedZone]).toEqual([first, false]);
  });

  it('is asked about if several places use its letters', () => {
    expect(() => read(fileWith('IST'))).toThrow(asks('zone', 'Asia/Kolkata'));
    expect(firstHour(fileWith('IST'), { zone: 'Asia/Kolkata' })).toBe('06:30');
    expect(firstHour(fileWith('IST'), { zone: 'Europe/Dublin' })).toBe('11:00');
    expect(firstHour(fileWith('CST'), { localZone: 'Asia/Shanghai' })).toBe('04:00');
  });

  it('is asked about if it is out of its season', () => {
    expect(() => read(fileWith('CST'))).toThrow(asks('clock', 'were on UTC−05:00'));
    expect(firstHour(fileWith('CST'), { clock: 'marked' })).toBe('18:00');
    expect(firstHour(fileWith('EST'), { clock: 'local' })).toBe('16:00');
    expect(firstHour(fileWith('MST'), { localZone: 'America/Phoenix' })).toBe('19:00');
    const given = read(fileWith('CST'), { zone: 'America/Chicago' });
    expect(given.warnings).toEqual([expect.stringContaining('read as labeled')]);
  });
});

it.each([
  [log('Date Time (Adt)'), '15:00'],
  [log('TimeUTC'), '12:00'],
  [`Name=,Oven,Timezone=,EST5EDT\n${log('Time')}`, '16:00'],
  [log('timestamp_edt'), '16:00'],
  [log('Time (Eastern)'), '16:00'],
  [log('Time (Mountain Daylight Time)'), '18:00'],
  [log('Time (est.)'), '17:00'],
  [log('Time', ':00z'), '12:00'],
  [log('Time,UTC offset', ',-3.5'), '15:30'],
  [log('Time (UTC),Time zone', ',-07:00'), '12:00'],
  [log('Time,Zone', ',Central'), '17:00'],
  [`UTC offset (h): -7\n${log('Time')}`, '19:00'],
  [`Time zone: Local\n${log('Time')}`, '17:00'],
  [`Download time: 2026-07-22 09:00 UTC\n${log('Time')}`, '17:00'],
  ['epoch,tz,°F\n1784635200,-07:00,70\n1784636400,-07:00,71', '12:00'],
])('reads %j', (text, first) => expect(firstHour(text)).toBe(first));

it.each([PLACES.preamble('Plant 2'), PLACES.column('-300'), PLACES.stamp('XYZT')])(
  'asks about a zone that cannot be read: %j',
  (text) => {
    expect(() => read(text)).toThrow(asks('zone', 'cannot be read'));
    expect(firstHour(text, { zone: 'America/Denver' })).toBe('18:00');
  },
);

const stamped = (heading, stamps) =>
  [`${heading},°F`, ...stamps.map((each) => `${each},70`)].join('\n');

it('follows a skipped hour under an offset from another zone', () => {
  const stamps = ['01:00', '01:30', '03:00', '03:30'].map((clock) => `2026-03-08 ${clock}`);
  expect(timesOf(read(stamped('Time GMT-08:00', stamps))).at(-1)).toBe('03-08T10:30');
});

it.each([
  ['21 23:30', '21 00:00', '22 00:30', '22 01:00'],
  ['21 23:30', '22 24:00', '22 24:30', '22 01:00'],
  ['21 23:30', '21 24:00', '21 24:30', '22 01:00'],
])('puts midnight between its neighbors: %s, %s, %s', (...stamps) => {
  const file = read(
    stamped(
      'Time UTC',
      stamps.map((each) => `2026-05-${each}`),
    ),
  );
  expect(timesOf(file)).toEqual(['05-21T23:30', '05-22T00:00', '05-22T00:30', '05-22T01:00']);
});
