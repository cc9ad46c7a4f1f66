import { formatValue } from './format';
import type { Value } from './quantity';
import { formatInstant, type Instant } from './time';
import type { UnitSystem } from './units';

/** The last is a name that differs by system, such as a strand's size. */
type PhrasePart = string | Value | { at: Instant } | Record<UnitSystem, string>;

/** A sentence whose quantities and times are put in the reader's units and zone when shown. */
export type Phrase = PhrasePart[];

/** How one person reads quantities and times. */
export interface Display {
  units: UnitSystem;
  timeZone: string;
}

/** Builds a phrase: say`Peak ${inUnit(peak, 'F')} at ${{ at: instant }}`. */
export function say(
  texts: TemplateStringsArray,
  ...inserts: (PhrasePart | Phrase | number)[]
): Phrase {
  const parts = texts.flatMap((text, index) => {
    const insert = inserts[index] ?? [];
    return [text, typeof insert === 'number' ? String(insert) : insert].flat();
  });
  return parts.filter((part) => part !== '');
}

export function formatPhrase(phrase: Phrase, { units, timeZone }: Display): string {
  const texts = phrase.map((part) => {
    if (typeof part === 'string') return part;
    if ('si' in part) return part[units];
    return 'at' in part ? formatInstant(part.at, timeZone) : formatValue(part, units);
  });
  return texts.join('');
}
