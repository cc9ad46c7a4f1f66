import * as z from 'zod/mini';
import { choice, text } from '../fields';

export const UNIT_SYSTEM_NAMES = {
  us: 'US (in, lb, psi, °F)',
  si: 'SI (mm, kN, MPa, °C)',
} as const;

function isTimeZone(name: string): boolean {
  try {
    new Intl.DateTimeFormat('en-US', { timeZone: name });
    return true;
  } catch {
    return false;
  }
}

export const plantSchema = z.strictObject({
  name: text('Plant name'),
  timeZone: text('Time zone').check(
    z.refine(isTimeZone, 'Name a time zone, such as America/Chicago.'),
  ),
  units: choice('Units', UNIT_SYSTEM_NAMES),
});
