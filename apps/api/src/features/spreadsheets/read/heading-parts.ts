import { type Unit, unitSpelled } from '@castbook/engine';
import { headingKey } from '@castbook/readers';
import type { Column } from '../columns';

export interface HeadingUnit {
  unit?: Unit;
  isFeetAndInches?: boolean;
  /** What its figures are multiplied by. */
  scale?: number;
}

export const MAX_HEADING_LENGTH = 120;
const BRACKETED = /^(.*)[([]([^()[\]]+)[)\]][\s:*]*$/s;
const BRACKETED_WITHIN = /^(.*?)[([]([^()[\]]+)[)\]](.+)$/s;
const LAST_WORD = /^(.*?)[\s,_]+(\S+?)[:*]?$/s;
const AFTER_UNDERSCORE = /^(.*)_([^_]+)$/s;
const WORD_WITHIN = /^(.*?)(?:^|[\s,_])(psi|ksi|mpa|lbs?|lbf|kn|kips?|mm)[\s,_](.+)$/is;
const FEET_AND_INCHES = /[\s,_([]+(ft|feet|')\.?\s*(-|\/|&|,|and|_)?\s*(in|inches|")\.?[)\]]?$/i;
const MILLIONS_OF_PSI =
  /[\s,_([]+(msi|mpsi|[x×]? ?10\^?6 psi|psi ?[x×] ?10\^?6|million psi)[)\]]?$/i;

const TARGET =
  /^(targets?|tar|targ|tgt|trgt|design|required|req|reqd|setpoint|sp|theoretical|theo|nominal|ordered|desired|planned|ssd)$/;

const AGE =
  /(?<![\d./]|\d-)(\d+(?:[.,]\d+)?)[\s_-]*(hours?|hrs?|h|days?|dy|d|weeks?|wks?)(?![a-z])/i;
const DAY_THEN_NUMBER = /(?<![a-z])day[\s_-]*(\d+)/i;
const HOURS_IN: Record<string, number> = { h: 1, d: 24, w: 168 };

const SPECIMEN =
  /(?<![a-z])(?:cylinder|cyl|specimen|spec|break|test)(?:\.?[\s_]*(?:#|no\.?)?\s*(\d{1,2})(?!\d)|\.?[\s_]+([a-f])(?![a-z]))/i;
const NUMBER =
  /(?:#|\bno\.?)?\s*(?<![\d.,])(\d{1,2})(?:st|nd|rd|th)?(?![\d.,]*\d)|(?<=^|[\s_(-])([a-f])\)?\s*$/i;
const LETTER_AFTER_NUMBER = /(?<=\d)()([a-c])\b/i;
/** A higher number is more likely an age than a specimen. */
const MAX_NUMBER = 12;

/** "Pack no.", "Pack #" and "Pack number" are one heading. "2.8 days" and "28 days" are two. */
export function nameKey(heading: string): string {
  const numbered = heading.trim().replace(/(?<=[\s_])(no|nr|num|number)\.?:?$/i, '#');
  return headingKey(numbered.replace(/(?<=\d)[-.,/](?=\d)/g, 'to'));
}

export function unitNamed(text: string, { input, orUnit }: Column): Unit | undefined {
  if (input.type !== 'quantity' || text === '') return undefined;
  const spelling = text.replace(/^[([]|[)\]]$/g, '');
  return unitSpelled(spelling, input.unit) ?? (orUnit && unitSpelled(spelling, orUnit));
}

export function wordsOf(text: string): string[] {
  const spaced = text.replace(/([a-z])([A-Z])/g, '$1 $2');
  return spaced.toLowerCase().match(/\p{L}+/gu) ?? [];
}

/** The heading is of what was aimed at, and the field is of what was measured. */
export function isTargetFor(heading: string, { isActual, title }: Column): boolean {
  if (!isActual) return false;
  // A material may have such a word in its own name.
  const own = wordsOf(title);
  return wordsOf(heading).some((word) => TARGET.test(word) && !own.includes(word));
}

/** `Load (kN)`, `Load, kN` and `load_kN`. "Strength (mean)" names no unit, and so stays whole. */
export function splitUnit(heading: string, column: Column): HeadingUnit & { name: string } {
  if (column.input.type !== 'quantity' || heading.length > MAX_HEADING_LENGTH) {
    return { name: heading };
  }
  const text = heading.normalize('NFKC');
  if (FEET_AND_INCHES.test(text) && unitNamed('ft', column)) {
    return { name: text.replace(FEET_AND_INCHES, ''), unit: 'ft', isFeetAndInches: true };
  }
  if (MILLIONS_OF_PSI.test(text) && unitNamed('ksi', column)) {
    return { name: text.replace(MILLIONS_OF_PSI, ''), unit: 'ksi', scale: 1000 };
  }
  for (const pattern of [BRACKETED, AFTER_UNDERSCORE, LAST_WORD, BRACKETED_WITHIN, WORD_WITHIN]) {
    const [, before = '', spelling = '', after = ''] = pattern.exec(text) ?? [];
    const unit = unitNamed(spelling, column);
    if (unit) return { name: `${before} ${after}`.trim(), unit };
  }
  const unit = unitNamed(text, column);
  return { name: unit ? '' : heading, unit };
}

/** `18 hr`, `2-day`, `56 d` or `Day 7`. */
export function splitAge(heading: string): { name: string; hours?: number } {
  const found = AGE.exec(heading) ?? DAY_THEN_NUMBER.exec(heading);
  if (!found) return { name: heading };
  const [written, amount = '', unit = 'd'] = found;
  const hours = Number(amount.replace(',', '.')) * (HOURS_IN[unit.charAt(0).toLowerCase()] ?? 0);
  if (hours === 0) return { name: heading };
  return { name: heading.replace(written, ' ').replace(/\b(at|after)\b/i, ' '), hours };
}

/** `Load 2`, `#2`, `Load B`, or `Cyl 2 Dia 1`, whose numbers are 2 and 1. */
export function splitNumbers(heading: string): { name: string; numbers: number[] } {
  let name = heading;
  const numbers: number[] = [];
  for (const pattern of [LETTER_AFTER_NUMBER, SPECIMEN, NUMBER]) {
    const [written, digits, letter = ''] = pattern.exec(name) ?? [];
    const number = digits ? Number(digits) : 'abcdef'.indexOf(letter.toLowerCase()) + 1;
    if (written === undefined || number > MAX_NUMBER) continue;
    numbers.push(number);
    name = name.replace(pattern, ' ');
  }
  return { name, numbers };
}
