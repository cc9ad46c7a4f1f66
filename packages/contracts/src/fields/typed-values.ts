import type { Typed } from '@castbook/engine';

/** Parsed data with each quantity reduced to its number, which is what the engine takes. */
export type ValuesOf<T> =
  T extends Typed<infer Q> ? Q : T extends object ? { [K in keyof T]: ValuesOf<T[K]> } : T;

export function isTyped(data: unknown): data is Typed<number> {
  return typeof data === 'object' && data !== null && 'typed' in data && 'value' in data;
}

function mapQuantities(data: unknown, pick: (quantity: Typed<number>) => unknown): unknown {
  if (isTyped(data)) return pick(data);
  if (Array.isArray(data)) return data.map((item) => mapQuantities(item, pick));
  if (typeof data !== 'object' || data === null) return data;
  const entries = Object.entries(data).map(([key, item]) => [key, mapQuantities(item, pick)]);
  return Object.fromEntries(entries);
}

export function valuesOf<T>(data: T): ValuesOf<T> {
  return mapQuantities(data, (quantity) => quantity.value) as ValuesOf<T>;
}

/** Turns parsed data back into what was typed, to fill a form or to send again. */
export function asTyped(data: object): Record<string, unknown> {
  return mapQuantities(data, (quantity) => quantity.typed) as Record<string, unknown>;
}
