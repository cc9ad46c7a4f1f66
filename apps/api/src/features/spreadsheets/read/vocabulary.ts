import type { Column } from '../columns';
import {
  type HeadingUnit,
  MAX_HEADING_LENGTH,
  nameKey,
  splitAge,
  splitNumbers,
  splitUnit,
} from './heading-parts';

/** One way to read a heading. */
export interface Meaning extends HeadingUnit {
  column: Column;
  /** 0 for the field's title, and higher for each synonym in turn. */
  rank: number;
  /** It is one of the field's own names, with no age or number added. */
  isExact: boolean;
}

/** What a heading is without its unit, its age and its numbers. */
export interface Stem extends HeadingUnit {
  stem: string;
  hours?: number;
  numbers: number[];
}

export function stemOf(heading: string, column: Column): Stem {
  const { name, ...unit } = splitUnit(heading, column);
  const aged = column.aged ? splitAge(name) : { name };
  const numbered = splitNumbers(aged.name);
  return { ...unit, stem: nameKey(numbered.name), hours: aged.hours, numbers: numbered.numbers };
}

/** The headings that an import knows. */
export class Vocabulary {
  private readonly names: Map<Column, string[]>;
  private readonly known = new Map<string, Meaning[]>();

  constructor(readonly columns: Column[]) {
    const namesOf = ({ title, synonyms = [] }: Column): string[] => [title, ...synonyms];
    this.names = new Map(columns.map((column) => [column, namesOf(column).map(nameKey)]));
  }

  meaningsOf(heading: string): Meaning[] {
    if (heading === '' || heading.length > MAX_HEADING_LENGTH) return [];
    let meanings = this.known.get(heading);
    if (!meanings) {
      const whole = nameKey(heading);
      meanings = this.columns.flatMap((column) => this.meaningAs(column, heading, whole) ?? []);
      this.known.set(heading, meanings);
    }
    return meanings;
  }

  knows(heading: string): boolean {
    return this.meaningsOf(heading).length > 0;
  }

  private meaningAs(column: Column, heading: string, whole: string): Meaning | undefined {
    const names = this.names.get(column) ?? [];
    const { name, ...unit } = splitUnit(heading, column);
    const rank = names.indexOf(name === heading ? whole : nameKey(name));
    if (rank >= 0) return { column, rank, isExact: true, ...unit };
    if (!column.several) return undefined;

    const { stem, hours, numbers } = stemOf(heading, column);
    const isNumbered = numbers.length > 0 && (unit.unit !== undefined || /[a-z]{3}/i.test(name));
    const isAlone = column.aged === 'alone' && (hours !== undefined || isNumbered || unit.unit);
    const isNamed = names.includes(stem) || (stem === '' && isAlone);
    return isNamed ? { column, rank: names.length, isExact: false, ...unit } : undefined;
  }
}
