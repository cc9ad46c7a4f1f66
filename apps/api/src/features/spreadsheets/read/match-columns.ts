import type { ImportRequest } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import { type Column, fieldOf } from '../columns';
import { type HeadingUnit, isTargetFor, nameKey, splitUnit } from './heading-parts';
import { stemOf, type Vocabulary } from './vocabulary';

export interface MatchedColumn extends Column, HeadingUnit {
  index: number;
  /** The column of inches that goes with this one of feet. */
  inchesIndex?: number;
}

export interface Matching {
  matched: MatchedColumn[];
  /** The columns whose fields the request leaves out. */
  declined: number[];
}

/** The key of a further column of a field, such as a fourth load. */
export function furtherKey(column: Column, index: number): string {
  return `${fieldOf(column)}:${index}`;
}

function placed(column: Column, index: number, headings: string[]): MatchedColumn {
  const { unit, isFeetAndInches, scale } = splitUnit(headings[index] ?? '', column);
  return { ...column, index, unit, isFeetAndInches, scale };
}

function further(column: Column, index: number, headings: string[]): MatchedColumn {
  const heading = headings[index] ?? '';
  const title = splitUnit(heading, column).name.replace(/\s+/g, ' ') || column.title;
  const { hours } = stemOf(heading, column);
  const key = furtherKey(column, index);
  return { ...placed(column, index, headings), key, oneOf: fieldOf(column), title, hours };
}

function chosenColumns(
  columns: Column[],
  headings: string[],
  chosen: Record<string, number | null>,
): MatchedColumn[] {
  return Object.entries(chosen).flatMap(([key, index]) => {
    const [field, place] = key.split(':');
    const column = columns.find((each) => each.key === field);
    if (!column || (place !== undefined && !column.several)) {
      throw new Refusal(`columns.${key}`, 'This import has no such field.');
    }
    if (index === null) return [];
    if (index >= headings.length)
      throw new Refusal(`columns.${key}`, 'The file has no such column.');
    if (isTargetFor(headings[index] ?? '', column)) {
      const message = `"${headings[index]}" is a target. ${column.title} needs what was batched.`;
      throw new Refusal(`columns.${key}`, message);
    }
    return { ...(place === undefined ? placed : further)(column, index, headings), key };
  });
}

/** Another specimen or reading, and not the same one under another name or in another unit. */
function isAnother(
  added: MatchedColumn,
  column: Column,
  matched: MatchedColumn[],
  headings: string[],
): boolean {
  const own = stemOf(headings[added.index] ?? '', column);
  const siblings = matched.filter(
    (each) => fieldOf(each) === added.oneOf && each.hours === added.hours,
  );
  return siblings.every(({ index }) => {
    const other = stemOf(headings[index] ?? '', column);
    const isAlike = other.stem === own.stem && other.unit === own.unit;
    if (String(other.numbers) === String(own.numbers)) return isAlike;
    if (other.numbers.length > 0) return own.numbers.length > 0;
    return other.stem === own.stem && own.numbers[0] !== 1;
  });
}

/** Joins a column of feet to the inches beside it, under the same name or under none. */
function withInches(
  feet: MatchedColumn,
  headings: string[],
  isFree: (at: number) => boolean,
): MatchedColumn {
  const inchesIndex = feet.index + 1;
  const { name, unit } = splitUnit(headings[inchesIndex] ?? '', feet);
  if (unit !== 'in' || feet.isFeetAndInches || !isFree(inchesIndex)) return feet;
  const isSameName = nameKey(name) === nameKey(splitUnit(headings[feet.index] ?? '', feet).name);
  const isPair = name === '' ? (feet.unit ?? 'ft') === 'ft' : isSameName && feet.unit === 'ft';
  return isPair ? { ...feet, unit: 'ft', inchesIndex } : feet;
}

/** Each heading serves one field: the user's choices, then titles, synonyms, and further columns. */
export function matchColumns(
  vocabulary: Vocabulary,
  headings: string[],
  chosen: ImportRequest['columns'] = {},
): Matching {
  const { columns } = vocabulary;
  const matched = chosenColumns(columns, headings, chosen);
  const isFree = (at: number): boolean => matched.every(({ index }) => index !== at);
  const meanings = headings.flatMap((heading, index) =>
    vocabulary.meaningsOf(heading).map((meaning) => ({ ...meaning, index })),
  );

  const orderOf = ({ rank, column }: (typeof meanings)[number]): number =>
    rank === 0 ? -1 : columns.indexOf(column);
  const exact = meanings.filter(({ isExact }) => isExact);
  exact.sort((a, b) => orderOf(a) - orderOf(b) || a.rank - b.rank);
  for (const { column, index } of exact) {
    const isOpen = matched.every(({ key }) => key !== column.key);
    if (isOpen && isFree(index)) matched.push(placed(column, index, headings));
  }
  for (const { column, index } of meanings) {
    if (!column.several || !isFree(index)) continue;
    const added = further(column, index, headings);
    const isOpen = matched.every(({ key }) => key !== added.key);
    if (isOpen && isAnother(added, column, matched, headings)) matched.push(added);
  }

  const isDeclined = ({ key }: Column): boolean => chosen[key] === null;
  const kept = matched.filter((column) => !isDeclined(column));
  return {
    matched: kept
      .map((column) => withInches(column, headings, isFree))
      .sort((a, b) => a.index - b.index),
    declined: matched.filter(isDeclined).map(({ index }) => index),
  };
}

/** The first key of each of `needs` that no column meets. */
export function unmetNeeds(needs: string[][], matched: Column[]): string[] {
  const fields = matched.map(fieldOf);
  return needs.flatMap((keys) =>
    keys.some((key) => fields.includes(key)) ? [] : keys.slice(0, 1),
  );
}
