import { choice, plantSchema } from '@castbook/contracts';
import * as z from 'zod/mini';

export function browserZone(): string {
  return Intl.DateTimeFormat().resolvedOptions().timeZone;
}

/** The plant's settings, with its zone picked from a list. Browsers leave some zones out of theirs. */
export function plantFormSchema(currentZone: string): z.ZodMiniObject {
  const zones = [...new Set([currentZone, 'UTC', ...Intl.supportedValuesOf('timeZone')])].sort();
  const labels = Object.fromEntries(zones.map((zone) => [zone, zone.replaceAll('_', ' ')]));
  return z.extend(plantSchema, { timeZone: choice('Time zone', labels) });
}
