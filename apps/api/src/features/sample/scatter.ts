import { sha256 } from '../../platform/hash';

const DICE = 3;

/** From −1 to 1, and mostly near 0. The same words always give the same number. */
export function scatter(...words: (string | number)[]): number {
  const bytes = Buffer.from(sha256(words.join(' ')), 'hex').subarray(0, DICE);
  return bytes.reduce((sum, byte) => sum + byte / 127.5 - 1, 0) / DICE;
}

export function toNearest(value: number, step: number): number {
  return Number((Math.round(value / step) * step).toFixed(4));
}

/** As a tape is read: `2 3/8 in`. */
export function onTape(inches: number, parts = 16): string {
  const ticks = Math.round(Math.abs(inches) * parts);
  const whole = Math.floor(ticks / parts);
  let [top, bottom] = [ticks % parts, parts];
  while (top > 0 && top % 2 === 0) [top, bottom] = [top / 2, bottom / 2];
  const figures = [whole > 0 || top === 0 ? whole : '', top > 0 ? `${top}/${bottom}` : ''];
  return `${inches < 0 && ticks > 0 ? '-' : ''}${figures.join(' ').trim()} in`;
}

/** A long piece, as in `119 ft 11 7/8 in`. */
export function inFeetAndInches(inches: number): string {
  const rounded = toNearest(inches, 1 / 8);
  return `${Math.floor(rounded / 12)} ft ${onTape(rounded % 12)}`;
}
