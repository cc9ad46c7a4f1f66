import { HOUR_MS, Refusal } from '@castbook/engine';
import { formatOffset } from '../values/offsets';
import { homeOf, offsetOfAbbreviation } from './abbreviations';
import { offsetsFromFixed, offsetsInZone } from './clock-changes';
import type { LoggerAnswers } from './logger-file';
import { at } from './number-list';
import { dayText } from './phrases';
import type { StatedClock } from './stated-clock';
import { offsetAt } from './zones';

export interface ClockAnswers extends Pick<LoggerAnswers, 'zone' | 'clock'> {
  /** False if `zone` is only the plant's or the computer's, and nobody gave it for this logger. */
  isZoneGiven: boolean;
}

/** The offset of each of the times, oldest first, by what the file states or else by the answers. */
export function offsetsOf(
  walls: Float64Array,
  stated: StatedClock,
  answers: ClockAnswers,
  warnings: string[],
): Float64Array {
  const { offset, abbreviation, unreadable } = stated;
  if (abbreviation) return offsetsUnder(abbreviation, walls, answers, warnings);
  if (offset !== undefined) return offsetsFromFixed(walls, offset, answers.zone, warnings);

  const zone = stated.zone ?? answers.zone;
  if (unreadable) {
    const problem = `The file gives its zone as “${unreadable}”, which cannot be read`;
    if (!answers.isZoneGiven) throw new Refusal('zone', `${problem}. Give the zone that is meant.`);
    warnings.push(`${problem}, so ${zone} was used.`);
  }
  if (!zone) throw new Refusal('zone', 'The file does not say which time zone its clock was in.');
  return offsetsInZone(walls, zone, warnings);
}

/** CST in July is a logger that stays on standard time, or a label that nobody changed. */
function offsetsUnder(
  word: string,
  walls: Float64Array,
  { zone, clock, isZoneGiven }: ClockAnswers,
  warnings: string[],
): Float64Array {
  const offset = offsetOfAbbreviation(word, zone);
  const home = homeOf(word, offset, zone);
  const ends = [at(walls, 0) - HOUR_MS, at(walls, walls.length - 1) + HOUR_MS];
  if (!home || ends.some((wall) => offsetAt(home, wall - offset) === offset)) {
    return offsetsFromFixed(walls, offset, home ?? zone, warnings);
  }
  if (clock === 'local') return offsetsInZone(walls, home, warnings);

  const local = formatOffset(offsetAt(home, at(walls, 0) - offset));
  const conflict = `The file's times are labeled ${word} (${formatOffset(offset)}), but on ${dayText(at(walls, 0))} clocks in ${home} were on ${local}.`;
  if (!clock && !isZoneGiven) {
    throw new Refusal('clock', `${conflict} Say which of the two the logger's clock showed.`);
  }
  if (!clock) warnings.push(`${conflict} They were read as labeled.`);
  return offsetsFromFixed(walls, offset, home, warnings);
}
