import { type Actor, may, type Permission } from '@castbook/contracts';
import {
  type Display,
  formatInstant,
  formatPhrase,
  formatValue,
  type Instant,
  inUnit,
  type Phrase,
  type Unit,
  type Value,
} from '@castbook/engine';
import { createContext, use, useMemo } from 'react';
import { useWithheld } from './withheld';

export const ActorContext = createContext<Actor | undefined>(undefined);

export function useActor(): Actor {
  const actor = use(ActorContext);
  if (!actor) throw new Error('This screen needs a signed-in user.');
  return actor;
}

/** Hides every control that needs a permission, as for a record shown as it once stood. */
export const ReadOnlyContext = createContext(false);

/** When the answer is no, the foot of the page says why. */
export function useMay(permission: Permission): boolean {
  const isReadOnly = use(ReadOnlyContext);
  const hasIt = may(useActor().role, permission);
  useWithheld(hasIt || isReadOnly ? undefined : permission);
  return hasIt && !isReadOnly;
}

/** Puts things in the user's units and the plant's zone. */
export interface Show extends Display {
  value: (value: Value | undefined) => string;
  /** An amount of base units, which a US user reads in `unit`. */
  amount: (base: number | undefined, unit: Unit) => string;
  phrase: (phrase: Phrase) => string;
  instant: (instant: Instant) => string;
}

export function useShow(): Show {
  const actor = use(ActorContext);
  const units = actor?.units ?? 'us';
  const timeZone = actor?.plant.timeZone ?? 'UTC';
  return useMemo(
    () => ({
      units,
      timeZone,
      value: (value) => (value ? formatValue(value, units) : '—'),
      amount: (base, unit) => (base === undefined ? '—' : formatValue(inUnit(base, unit), units)),
      phrase: (phrase) => formatPhrase(phrase, { units, timeZone }),
      instant: (instant) => formatInstant(instant, timeZone),
    }),
    [units, timeZone],
  );
}
