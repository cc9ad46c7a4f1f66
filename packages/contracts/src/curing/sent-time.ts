import { type Instant, Refusal } from '@castbook/engine';
import { instant } from '../fields';

type Sent = Record<string, unknown>;

/** Without case or separators, the likeliest first. */
const TIME_NAMES = [
  'at',
  'measuredat',
  'recordedat',
  'timestamp',
  'time',
  'datetime',
  'ts',
  'epoch',
  'unixtime',
  'createdat',
  'date',
];

/** From 2001 to 2199. A smaller number is likely the time since the sensor was switched on. */
const EPOCH_SECONDS = { from: 1e9, until: 7.25e9 };

const LOOKS_LIKE_TIME = /^\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}[T ]\d{1,2}:\d\d/;

const withOffset = instant('Time');

function isObject(value: unknown): value is Sent {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function fromEpoch(count: number): Instant | undefined {
  const seconds = [count, count / 1000].find(
    (each) => each >= EPOCH_SECONDS.from && each < EPOCH_SECONDS.until,
  );
  return seconds === undefined ? undefined : new Date(Math.round(seconds * 1000)).toISOString();
}

function instantIn(value: unknown): Instant | undefined {
  if (typeof value === 'number') return fromEpoch(value);
  if (typeof value !== 'string') return undefined;
  if (/^\d+(\.\d+)?$/.test(value)) return fromEpoch(Number(value));
  return withOffset.safeParse(value.replace(' ', 'T')).data;
}

function timeFieldsOf(reading: Sent): string[] {
  const given = Object.keys(reading).filter((field) => reading[field] !== null);
  const plain = (field: string): string => field.toLowerCase().replace(/[^a-z]/g, '');
  return TIME_NAMES.flatMap((name) => given.filter((field) => plain(field) === name));
}

/** A field that gives each of a sensor's readings another time is their time, whatever it is called. */
function unknownTimeFieldOf(reading: Sent, before: Sent | undefined): string | undefined {
  const isTime = (value: unknown): boolean =>
    instantIn(value) !== undefined || (typeof value === 'string' && LOOKS_LIKE_TIME.test(value));
  return Object.keys(reading).find(
    (field) =>
      isTime(reading[field]) && isTime(before?.[field]) && reading[field] !== before?.[field],
  );
}

function withTime(reading: Sent, before: Sent | undefined, path: string): Sent {
  const fields = timeFieldsOf(reading);
  const [first] = fields;
  if (!first) {
    const unknown = unknownTimeFieldOf(reading, before);
    if (!unknown) return reading;
    throw new Refusal(`${path}.${unknown}`, 'If this is the time of the reading, call it "at".');
  }
  // Another field never stands in for an `at` that is wrong.
  const tried = first === 'at' ? [first] : fields;
  const at = tried.map((field) => instantIn(reading[field])).find(Boolean);
  if (at) return { ...reading, at };
  throw new Refusal(
    `${path}.${first}`,
    'Give a time with its offset, as in 2026-03-07T17:05:00Z, or as seconds or milliseconds since 1970.',
  );
}

/** Gives each reading its `at`, so that a time under another name is never taken for no time. */
export function withTimesRead(readings: unknown[]): unknown[] {
  const lastOfSensor = new Map<unknown, Sent>();
  return readings.map((reading, index) => {
    if (!isObject(reading)) return reading;
    const before = lastOfSensor.get(reading.sensor);
    lastOfSensor.set(reading.sensor, reading);
    return withTime(reading, before, `readings.${index}`);
  });
}
