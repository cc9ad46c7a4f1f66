import { Refusal, type Unit, UNITS } from '@castbook/engine';
import type { Column } from '../columns';
import type { HeadingUnit } from './heading-parts';

const INCHES = String.raw`\d{1,2}(?:\.\d+|[ -]\d+/\d+| ?[¼-¾⅛-⅞])?`;
const FEET_DASH_INCHES = new RegExp(`^(\\d+) ?[-–] ?(${INCHES})["”]?$`);
const FEET_SPACE_INCHES = new RegExp(`^(\\d+) (${INCHES})$`);
const THOUSANDS = /^(\d+(?:\.\d+)?) ?k$/i;
const CYLINDER_SIZE = /^(\d+) ?(?:"|in\.?|mm)? ?[x×] ?(\d+) ?(?:"|in\.?|mm)?$/i;
/** No cylinder is this many inches across, and none is fewer millimeters. */
const SMALLEST_IN_MM = 50;

function feetAndInches(text: string, key: string, { isFeetAndInches }: HeadingUnit): string {
  const [, feet, inches] =
    FEET_DASH_INCHES.exec(text) ?? (isFeetAndInches ? FEET_SPACE_INCHES.exec(text) : null) ?? [];
  if (feet) return `${feet}'-${inches}"`;
  if (isFeetAndInches && /^\d+(\.\d+|[ -]\d+\/\d+)$/.test(text)) {
    throw new Refusal(key, `${text} could be feet, or feet and inches. Write it like 42'-6".`);
  }
  return text;
}

/** Puts `42-6 1/2`, `7.42k`, `7-day` and `4x8` as the engine reads them, where they have one meaning. */
export function respelled(text: string, column: Column, like: Unit, heading: HeadingUnit): string {
  const unit = heading.unit ?? like;
  if (heading.scale && Number(text))
    return String(Number((Number(text) * heading.scale).toFixed(6)));
  if (unit === 'ft') return feetAndInches(text, column.key, heading);
  if (UNITS[like].dimension === 'duration') return text.replace(/(?<=\d)-(?=[a-z])/i, ' ');
  if (unit === 'psi') return text.replace(THOUSANDS, '$1 ksi');
  if (UNITS[like].dimension !== 'length' || !column.key.startsWith('diameter')) return text;

  // A shorter cylinder needs its length, for the correction of its strength.
  const [, across, high] = CYLINDER_SIZE.exec(text) ?? [];
  if (Number(high) !== 2 * Number(across)) return text;
  return `${across} ${Number(across) < SMALLEST_IN_MM ? 'in' : 'mm'}`;
}
