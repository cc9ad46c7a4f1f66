import type { Instant } from '@castbook/engine';
import { readLocal, writeLocal } from '@/lib/local';
import { Watched } from '@/lib/watched';
import { CLOCK_TOLERANCE_MS, type ClockReading, isNear } from './settle-time';

const KEY = 'castbook clock';

function ticking(): Pick<ClockReading, 'deviceMs' | 'epochMs'> {
  const deviceMs = Date.now();
  return { deviceMs, epochMs: deviceMs - performance.now() };
}

let last: ClockReading = readLocal<ClockReading>(KEY) ?? { ...ticking(), offsetMs: 0 };
let checkedEpochMs: number | undefined;

/** How far the device's clock was ahead of the server's when they were last compared. */
export const clockErrorMs = new Watched(-last.offsetMs);

/** Time never runs backwards: if the device's clock does, the tablet goes on from where it was. */
export function readClock(): ClockReading {
  const read = ticking();
  const backMs = last.deviceMs - read.deviceMs;
  const hasGoneBack = backMs > CLOCK_TOLERANCE_MS;
  last = {
    ...last,
    ...read,
    ...(hasGoneBack && { offsetMs: last.offsetMs + backMs, isGuess: true }),
  };
  return last;
}

export function timeOf({ deviceMs, offsetMs }: ClockReading): Instant {
  return new Date(deviceMs + offsetMs).toISOString();
}

export function keepClock(): void {
  writeLocal(KEY, readClock());
  clockErrorMs.set(-last.offsetMs);
}

/** The server read its clock at some moment since `asked`. The offset moves only as far as it must. */
export function compareClock(asked: ClockReading, serverTime: Instant): void {
  const answered = readClock();
  if (!isNear(asked.epochMs, answered.epochMs)) return;
  const contactMs = Date.parse(serverTime);
  const [min, max] = [contactMs - answered.deviceMs, contactMs - asked.deviceMs];
  const believed = min <= 0 && max >= 0 ? 0 : answered.offsetMs;
  last = {
    ...answered,
    contactMs,
    offsetMs: Math.min(Math.max(believed, min), max),
    isGuess: false,
  };
  checkedEpochMs = answered.epochMs;
  keepClock();
}

/** False until the first contact, and again once the clock has been set or the device has slept. */
export function isClockChecked(): boolean {
  return checkedEpochMs !== undefined && isNear(checkedEpochMs, readClock().epochMs);
}

/** The server's time, as well as the tablet knows it. Never use the device's own. */
export function now(): Instant {
  return timeOf(readClock());
}
