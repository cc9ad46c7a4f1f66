import { readLoggerFile } from './read-logger-file';

const zone = 'America/Chicago';
const read = (text, options = {}) => readLoggerFile(Buffer.from(text), { zone, ...options });
const timesOf = (file) => Array.from(file.channels[0].times, (t: number) => new Date(t).toJSON());
const refusal = (field, words) =>
  expect.objectContaining({ name: 'Refusal', field, message: expect.stringContaining(words) });
const log = (stamps, heading = 'Time') =>
  [`${heading},°F`, ...stamps.map((stamp, n) => `${stamp},${70 + n}`)].join('\n');

describe('the order of dates', () => {
  const oneDay = log(['06/09/2026 06:00', '06/09/2026 06:20']);

  it('is asked for when one day cannot show it', () => {
    expect(() => read(oneDay)).toThrow(refusal('dateOrder', 'Sep 6, 2026 (day first)'));
    expect(timesOf(read(oneDay, { dateOrder: 'dmy' }))[0]).toBe('2026-09-06T11:00:00.000Z');
  });

  it('is asked for when logging stops between the days', () => {
    const shifts = log(['06/09/2026 06:00', '06/09/2026 06:20', '06/10/2026 06:00']);
    expect(() => read(shifts)).toThrow(refusal('dateOrder', '06/09/2026'));
  });

  it.each([
    ['06/09/26', '06/10/26', '2026-06-10'],
    ['06/09/26', '07/09/26', '2026-09-07'],
    ['26/09/06', '26/09/07', '2026-09-07'],
  ])('keeps the interval steady from %s to %s', (first, next, day) => {
    const file = read(log([`${first} 23:20`, `${first} 23:40`, `${next} 00:00`]));
    expect(timesOf(file)[2]).toBe(`${day}T05:00:00.000Z`);
  });

  it.each(['Started 6 September 2026', 'Printed: 14/09/2026', 'Format dd/mm/yyyy'])(
    'is shown by "%s"',
    (line) => expect(timesOf(read(`${line}\n${oneDay}`))[0]).toContain('2026-09-06'),
  );

  it('is not shown by a date that has nothing to do with the readings', () => {
    expect(() => read(`Calibrated 3 Jan 2026\n${oneDay}`)).toThrow(refusal('dateOrder', '06/09'));
  });

  it('is refused when the rows disagree', () => {
    const mixed = log(['13/09/2026 06:00', '09/14/2026 06:00']);
    expect(() => read(mixed)).toThrow(refusal('file', '13/09/2026'));
  });
});

describe('the unit', () => {
  it.each(['Probe', 'Sensor C', 'Temp B,Temp C'])('is not guessed from %s', (heading) => {
    const values = heading.replace(/[^,]+/g, '70.5');
    expect(() => read(`Time,${heading}\n2026-05-21 16:00,${values}`)).toThrow(
      refusal('unit', '°F'),
    );
  });

  it('in the file wins over the answer, with a warning', () => {
    const file = read(log(['2026-05-21 16:00']), { unit: 'C' });
    expect(file.channels[0].unit).toBe('F');
    expect(file.warnings).toEqual([expect.stringContaining('not °C')]);
  });

  it('may change part way', () => {
    const file = read('Time,Unit,Value\n2026-05-21 16:00,C,20\n2026-05-21 16:20,F,77');
    expect([...file.channels[0].values]).toEqual([20, 25]);
  });
});

describe('the zone', () => {
  it('is asked for only when the file has no offset', () => {
    const stamps = ['2026-05-21 16:00'];
    expect(() => read(log(stamps), { zone: undefined })).toThrow(refusal('zone', 'time zone'));
    const file = read(log(stamps, 'Time GMT+05:30'), { zone: undefined });
    expect([timesOf(file), file.usedZone]).toEqual([['2026-05-21T10:30:00.000Z'], false]);
  });

  it('stands in for an offset that lost its sign, with a warning', () => {
    const file = read(log(['2026-05-21 16:00'], 'Time GMT 08 00'));
    expect(timesOf(file)).toEqual(['2026-05-21T21:00:00.000Z']);
    expect(file.warnings).toEqual([expect.stringContaining('GMT 08 00')]);
  });

  it('must exist', () => {
    expect(() => read('a,b\n2026-05-21,1', { zone: 'Mars' })).toThrow(refusal('zone', 'Mars'));
  });
});

describe('an hour that repeats', () => {
  const night = (clocks) => clocks.split(' ').map((clock) => `2026-11-01 ${clock}`);
  const repeated = night('00:30 01:00 01:30 01:00 01:30 02:00');
  const expected = night('05:30 06:00 06:30 07:00 07:30 08:00').map((t) =>
    new Date(`${t}Z`).toJSON(),
  );

  it.each([
    ['the offset before the change', 'Time GMT-05:00', zone],
    ['the offset after the change', 'Time GMT-06:00', zone],
    ['an offset, with no zone given', 'Time GMT-05:00', undefined],
    ['both abbreviations', 'Date-Time (CDT/CST)', 'UTC'],
  ])('is kept under a header with %s', (_, heading, given) => {
    const file = read(log(repeated, heading), { zone: given });
    expect(timesOf(file)).toEqual(expected);
    expect(file.warnings.length).toBeGreaterThan(0);
  });

  it('is kept when the rows were sorted afterwards', () => {
    const file = read(log(repeated.toSorted()));
    expect(timesOf(file)).toEqual(expected);
    expect([...file.channels[0].values]).toEqual([70, 71, 73, 72, 74, 75]);
  });
});

describe('damage', () => {
  it('sets faults aside and counts them', () => {
    const values = ['150', 'OPEN', '-60', '150.1', '', '-7999', 'NAN'];
    const rows = values.map((value, n) => `2026-05-21 16:0${n},${value}`);
    const [channel] = read(['Time,°C', ...rows].join('\n')).channels;
    expect([[...channel.values], channel.faults]).toEqual([[150, -60], 4]);
  });

  it('counts an overlap of two downloads once', () => {
    const once = log(['2026-05-21 16:00', '2026-05-21 16:20', '2026-05-21 16:40']);
    expect([...read(`${once}\n${once}`).channels[0].values]).toEqual([70, 71, 72]);
  });

  it('names the line of a time that cannot be read', () => {
    const file = read(log(['2026-05-21 16:00', '2026-05-32 16:20', '2026-05-21 16:40', '####']));
    expect(file.warnings).toEqual([expect.stringMatching(/2 rows.*line 3/)]);
  });

  it('does not take a damaged first row for a header', () => {
    const file = read(log(['2026-05-32 16:00', '2026-05-21 16:20', '2026-05-21 16:40']));
    expect(file.warnings).toEqual([expect.stringContaining('line 2')]);
  });

  it('warns of a reading whose time is a word', () => {
    const file = read(log(['2026-05-21 16:00', 'unknown', '2026-05-21 16:40']));
    expect(file.warnings).toEqual([expect.stringContaining('line 3')]);
  });

  const hours = (value) => [1, 2, 3, 4].map((n) => `2026-05-21 0${n}:00,${value}`).join('\n');
  it.each([
    ['decimals with commas', 'Time,°C\n2026-05-21 16:00,21,5\n2026-05-21 16:20,21,7'],
    ['12-hour', log(['12:20', '12:40', '1:00', '1:20'].map((clock) => `2026-05-21 ${clock}`))],
    ['several sensors', `Time,°C\n${hours(20)}\nSensor B\n${hours(30)}`],
    ['time of day', log(['2026-05-21', '2026-05-21', '2026-05-21'])],
    ['second table', `Time,A °C\n${hours(20)}\nTime,B °F\n${hours(70)}`],
    ['No column holds temperatures', `Time,RH (%)\n${hours(40)}`],
    ['no usable temperatures', `Time,°C\n${hours(-270)}`],
    ['no rows', 'Time,°C'],
    ['empty', ' \n'],
  ])('refuses with the cause: %s', (cause, text) => {
    expect(() => read(text)).toThrow(refusal('file', cause));
  });

  it('asks for the start of a file with elapsed times only', () => {
    const text = 'Hours,°F\n0,70\n0.5,80';
    expect(() => read(text)).toThrow(refusal('start', 'began'));
    expect(timesOf(read(text, { start: '2026-05-21T16:00' }))[1]).toBe('2026-05-21T21:30:00.000Z');
  });
});

describe('remembering a logger', () => {
  const download = (serial, offset, day) =>
    `Serial Number: ${serial}\nSaved ${day}\nTime GMT${offset},Probe\n${day} 16:00,70`;

  it('knows it again by its serial number and layout, and recalls its answers', () => {
    const { fingerprint } = read(download('A17', '-05:00', '2026-05-21'), { unit: 'F' });
    const recall = (each) => (each === fingerprint ? { unit: 'F' } : undefined);
    expect(read(download('A17', '-06:00', '2026-12-02'), { recall }).serialNumber).toBe('A17');
    const other = download('A18', '-05:00', '2026-05-21');
    expect(() => read(other, { recall })).toThrow(refusal('unit', 'Probe'));
  });
});

it('reports progress that rises to 1', () => {
  const stamps = Array.from({ length: 9000 }, (_, n) => new Date(1779424800000 + n * 6e4).toJSON());
  const reports: number[] = [];
  read(log(stamps), { onProgress: (part) => reports.push(part) });
  expect(reports.length).toBeGreaterThan(3);
  expect(reports).toEqual([...new Set(reports)].sort());
  expect(reports.at(-1)).toBe(1);
});
