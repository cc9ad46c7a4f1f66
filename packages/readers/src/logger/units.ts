import type { TemperatureUnit } from './logger-file';

/** The degree sign, its stand-ins, and what wrong code pages make of it. */
const DEGREE = String.raw`(?:Â?[°º˚⁰*?\ufffd]|ï¿½|deg(?:rees?)?[ ._]*|grad )`;
const MARKED = new RegExp(
  String.raw`${DEGREE} ?([CF])(?![a-z])|(celsius|centigrade|fahrenheit)`,
  'i',
);
/** A letter alone may be a unit, or may tell sensor C from sensors A and B. */
const LETTER =
  /[([]\s*o?([CF])\s*[)\]]|(?:temp[a-z.]*\s*\d*\s*(?:in )?|[_,/]\s*|\bo)([CF])(?:$|[_ ](?:avg|min|max))/i;
const ALONE = new RegExp(
  String.raw`^[([]?(?:(?:T\d )?[KJTERS]Temp )?(?:${DEGREE}|o)? ?(C|F|celsius|fahrenheit)[)\]]?$`,
  'i',
);
const AFTER_NUMBER = new RegExp(String.raw`^(.*\d)\s*(?:${DEGREE} ?([CF])?|([CF]))$`, 'i');
/** Maturity (°C·h) and rates (°F/min). */
const COMPOUND = new RegExp(
  String.raw`(?:${DEGREE} ?|[([])[CF]\s*[-*·•×x/._]?\s*(?:h|hrs?|hours?|days?|d|min|s)\s*(?:[)\]]|$)(?<![_ ]min)`,
  'i',
);
const OTHER_UNIT =
  /^(%.*|m?v(olts?|dc)?|m?a|[khm]?pa|psi|ksi|m?bar|[mc]?m|in|ft|lu?x|klx|fc|[km]?w|kwh|rpm|gpm|inhg|mmhg|psi[ag]|counts?|ppm|ohms?|dbm?|hz|°? ?k|°r|kelvin|deg|rn|ms|s|sec(onds?)?|h|hrs?|hours?|days?|[µu]e|\S+\/\S+)$/i;

function spelled(text: string): string {
  // A Cyrillic keyboard's Es looks the same as C.
  return text.replace(/℃|° ?\u0421/, '°C').replace('℉', '°F');
}

function unitOf(word: string | undefined): TemperatureUnit | undefined {
  if (!word) return undefined;
  return /^f/i.test(word) ? 'F' : 'C';
}

/** A unit named beyond doubt somewhere in the text: `°F`, `deg C`, `Celsius`. */
export function markedUnit(text: string): TemperatureUnit | undefined {
  const match = MARKED.exec(spelled(text));
  return unitOf(match?.[1] ?? match?.[2]);
}

/** `Temp (F)`, `temp_c` */
export function letterUnit(text: string): TemperatureUnit | undefined {
  const match = LETTER.exec(text);
  return unitOf(match?.[1] ?? match?.[2]);
}

/** A cell that holds a temperature unit and nothing else. */
export function unitAlone(text: string): TemperatureUnit | undefined {
  return unitOf(ALONE.exec(spelled(text))?.[1]);
}

export function isOtherUnit(text: string): boolean {
  return OTHER_UNIT.test(text) || isCompoundUnit(text);
}

export function isCompoundUnit(text: string): boolean {
  return COMPOUND.test(spelled(text));
}

/** `21.5 °C` as its number and its unit. */
export function splitUnit(text: string): { number: string; unit?: TemperatureUnit } {
  const match = text.length < 40 ? AFTER_NUMBER.exec(spelled(text)) : null;
  return { number: match?.[1] ?? text, unit: unitOf(match?.[2] ?? match?.[3]) };
}

export function withoutSerialNumbers(heading: string): string {
  return heading.replace(/ ?\([^()]*S\/N[^()]*?(?:LBL: ([^(),]*))?\)/i, ' $1');
}

/** A heading without its unit and serial numbers. */
export function nameIn(heading: string): string {
  return withoutSerialNumbers(spelled(heading))
    .replace(new RegExp(String.raw`(\bin )?${DEGREE} ?[CF](?![a-z])`, 'gi'), '')
    .replace(/[([]\s*[CF]?\s*[)\]]/g, '')
    .replace(/\s*,?\s+/g, ' ')
    .replace(/^[\s,:_-]+|[\s,:/_-]+$/g, '');
}
