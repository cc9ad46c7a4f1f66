import type { ImportRequest } from '@castbook/contracts';
import { Refusal, type Unit, unitSpelled } from '@castbook/engine';
import { headingKey } from '@castbook/readers';
import type { Column } from '../columns';

export interface MatchedColumn extends Column {
  index: number;
  /** The unit that its heading names. */
  unit?: Unit;
}

const MAX_HEADING_LENGTH = 120;
const BRACKETED = /^(.*)[([]([^()[\]]+)[)\]][\s:*]*$/s;
const LAST_WORD = /^(.*?)[\s,_]+(\S+?)[:*]?$/s;
const AFTER_UNDERSCORE = /^(.*)_([^_]+)$/s;

/** `Load (kN)`, `Load, kN` and `load_kN`. "Strength (mean)" names no unit, and so stays whole. */
function splitHeading(heading: string, { input }: Column): { name: string; unit?: Unit } {
  if (input.type !== 'quantity' || heading.length > MAX_HEADING_LENGTH) return { name: heading };
  for (const pattern of [BRACKETED, AFTER_UNDERSCORE, LAST_WORD]) {
    const [, name, spelling] = pattern.exec(heading.normalize('NFKC')) ?? [];
    const unit = spelling && unitSpelled(spelling, input.unit);
    if (name && unit) return { name, unit };
  }
  return { name: heading };
}

/** "Pack no.", "Pack #" and "Pack number" are one heading. */
function keyOf(heading: string): string {
  return headingKey(heading.replace(/(?<=[\s_])(no|nr|num|number)\.?:?$/i, '#'));
}

/** Each heading serves one field. The user's choices come first, then titles, then synonyms. */
export function matchColumns(
  columns: Column[],
  headings: string[],
  chosen: ImportRequest['columns'] = {},
): MatchedColumn[] {
  const places = new Map(Object.entries(chosen));
  for (const [key, index] of places) {
    const field = `columns.${key}`;
    if (!columns.some((column) => column.key === key)) {
      throw new Refusal(field, 'This import has no such field.');
    }
    if ((index ?? 0) >= headings.length) throw new Refusal(field, 'The file has no such column.');
  }

  const place = (column: Column, name: string): void => {
    if (places.has(column.key)) return;
    const [wanted, taken] = [keyOf(name), new Set(places.values())];
    const index = headings.findIndex(
      (heading, at) => !taken.has(at) && keyOf(splitHeading(heading, column).name) === wanted,
    );
    if (index >= 0) places.set(column.key, index);
  };
  columns.forEach((column) => place(column, column.title));
  columns.forEach((column) => column.synonyms?.forEach((name) => place(column, name)));

  return columns.flatMap((column) => {
    const index = places.get(column.key);
    if (typeof index !== 'number') return [];
    return { ...column, index, unit: splitHeading(headings[index] ?? '', column).unit };
  });
}
