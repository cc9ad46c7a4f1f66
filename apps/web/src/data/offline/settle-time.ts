import { MINUTE_MS } from '@castbook/engine';

/** Clocks that differ by less than this agree, as far as any age or window goes. */
export const CLOCK_TOLERANCE_MS = MINUTE_MS;

export interface ClockReading {
  /** By the device's own clock. */
  deviceMs: number;
  /** What the tablet then believed it had to add. */
  offsetMs: number;
  /** The device's time at the page's start. It moves when the clock is set or the device sleeps. */
  epochMs: number;
  /** The server's time at the last contact. */
  contactMs?: number;
  /** The clock was seen to go back since that contact, so the offset is only the least it can be. */
  isGuess?: boolean;
}

export function isNear(a: number, b: number): boolean {
  return Math.abs(a - b) < CLOCK_TOLERANCE_MS;
}

/**
 * The true time of an entry saved at `saved`, now that the server's clock is known. If the device's
 * clock has moved in between, the entry came before the move or after it. Whichever it was, it came
 * after the last contact and before now, and that nearly always leaves one answer.
 */
export function settleTime(
  saved: ClockReading,
  checked: ClockReading,
): { ms: number; isSure: boolean } {
  const before = saved.deviceMs + saved.offsetMs;
  const after = saved.deviceMs + checked.offsetMs;
  const [earliest, latest] = [saved.contactMs ?? -Infinity, checked.deviceMs + checked.offsetMs];
  const isPossible = (ms: number): boolean =>
    ms > earliest - CLOCK_TOLERANCE_MS && ms < latest + CLOCK_TOLERANCE_MS;

  const isSameClock = isNear(saved.epochMs, checked.epochMs);
  const candidates = isSameClock || saved.isGuess ? [after, before] : [before, after];
  const [likelier, other] = (isNear(before, after) ? [before] : candidates).filter(isPossible);
  if (likelier !== undefined) return { ms: likelier, isSure: other === undefined || isSameClock };
  return { ms: Math.min(Math.max(before, earliest), latest), isSure: false };
}
