import type { CauseCategory } from '@castbook/contracts';
import { asSaid, baseOf, type Check, inUnit, type Phrase, say } from '@castbook/engine';
import type { PlantRecord } from '../../core';

/** Where to look. It is no verdict, and the thresholds that bring one up are no limits. */
export interface SuggestedCause {
  category: CauseCategory;
  title: string;
  /** The pour's own figures that point to it. */
  figures: Phrase;
  source?: string;
}

export function failedChecksOf(record: PlantRecord): Check[] {
  return record.body.judgement?.checks.filter(({ verdict }) => verdict === 'fail') ?? [];
}

export function isBelow({ measured, lower }: Check): boolean {
  return measured !== undefined && lower !== undefined && baseOf(measured) < baseOf(lower);
}

/** "Air content was 9%, above 7%" */
export function excessInWords(check: Check): Phrase {
  const { title } = check;
  const { measured = '', lower = '', upper = '' } = asSaid(check);
  return isBelow(check)
    ? say`${title} was ${measured}, below ${lower}`
    : say`${title} was ${measured}, above ${upper}`;
}

/** "3% below" */
export function departureInWords(percent: number): Phrase {
  return say`${inUnit(Math.abs(percent), '%')} ${percent < 0 ? 'below' : 'above'}`;
}

export function meanOf(amounts: number[]): number {
  return amounts.reduce((sum, amount) => sum + amount, 0) / amounts.length;
}
