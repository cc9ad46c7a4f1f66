import type { ImportRequest } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import { type Column, fieldOf } from '../columns';
import { type HeadingUnit, nameKey, splitUnit } from './heading-parts';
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
  const { unit, isFeetAndInches } = splitUnit(headings[index] ?? '', column);
  return { ...column, index, unit, isFeetAndInches };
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
    if (index >= headings.length) throw new Refusal(`columns.${key}`, 'The file has no such column.');
    return { ...(place === undefined ? placed : further)(column, index, headings), key };
  });
}

/** Another specimen or reading, and not the same one under another name or in another unit. */
function isAnother(added: MatchedColumn, column: Column, matched: MatchedColumn[], headings: string[]): boolean {
  const own = stemOf(headings[added.index] ?? '', column);
  const siblings = matched.filter((each) => fieldOf(each) === added.oneOf && each.hours === added.hours);
  return siblings.every(({ index }) => {
    const other = stemOf(headings[index] ?? '', column);
    const isAlike = other.stem === own.stem && other.unit === own.unit;
    if (String(other.numbers) === String(own.numbers)) return isAlike;
    if (other.numbers.length > 0) return own.numbers.length > 0;
    return other.stem === own.stem && own.numbers[0] !== 1;
  });
}

/** The column of inches beside one of feet, under the same name or under none. */
function inchesBeside(feet: MatchedColumn, headings: string[], isFree: (at: number) => boolean): number | undefined {
  if (feet.unit !== 'ft' || feet.isFeetAndInches) return undefined;
  const at = feet.index + 1;
  const { name, unit } = splitUnit(headings[at] ?? '', feet);
  const names = ['', nameKey(splitUnit(headings[feet.index] ?? '', feet).name)];
  return isFree(at) && unit === 'in' && names.includes(nameKey(name)) ? at : undefined;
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

  const isDeclined = ({ key, oneOf }: Column): boolean =>
    chosen[key] === null ||
    (key.includes(':') && !(key in chosen) && chosen[oneOf ?? ''] === null && matched.every((each) => each.key !== oneOf));
  const kept = matched.filter((column) => !isDeclined(column));
  return {
    matched: kept
      .map((column) => ({ ...column, inchesIndex: inchesBeside(column, headings, isFree) }))
      .sort((a, b) => a.index - b.index),
    declined: matched.filter(isDeclined).map(({ index }) => index),
  };
}

/** The first key of each of `needs` that no column meets. */
export function unmetNeeds(needs: string[][], matched: Column[]): string[] {
  const fields = matched.map(fieldOf);
  return needs.flatMap((keys) => (keys.some((key) => fields.includes(key)) ? [] : keys.slice(0, 1)));
}
