/** What each key does to the text before the caret. The text stays as a person would write it. */

const LAST_FRACTION = / ?\d+\/\d+$/;
/** The unit of a value that was filled in, as in `31 1/4 in` or `2'-6"`. */
const LAST_UNIT = / ?[^\d\s'./-][^']*$/;

export const SIXTEENTHS = Array.from({ length: 15 }, (_each, index) => {
  const sixteenths = index + 1;
  const divisor = [8, 4, 2].find((each) => sixteenths % each === 0) ?? 1;
  return `${sixteenths / divisor}/${16 / divisor}`;
});

/** Changes the number, and leaves its unit after it. */
function beforeUnit(text: string, change: (number: string) => string): string {
  const unit = LAST_UNIT.exec(text)?.[0] ?? '';
  return change(text.slice(0, text.length - unit.length)) + unit;
}

function hasDecimals(number: string): boolean {
  return /\.\d*$/.test(number);
}

export function withDigit(text: string, digit: string): string {
  return beforeUnit(text, (number) => {
    // One more digit would quietly turn 1/4 into 1/45.
    if (LAST_FRACTION.test(number)) return number;
    return number.endsWith("'") ? `${number}-${digit}` : number + digit;
  });
}

export function withPoint(text: string): string {
  return beforeUnit(text, (number) => {
    if (LAST_FRACTION.test(number) || hasDecimals(number)) return number;
    return /\d$/.test(number) ? `${number}.` : `${withDigit(number, '0')}.`;
  });
}

/** A second fraction takes the place of the first. */
export function withFraction(text: string, fraction: string): string {
  return beforeUnit(text, (number) => {
    const whole = number
      .replace(LAST_FRACTION, '')
      .replace(/\.\d*$/, '')
      .trimEnd();
    if (/'-?$/.test(whole)) return `${withDigit(whole, '0')} ${fraction}`;
    return /\d$/.test(whole) ? `${whole} ${fraction}` : whole + fraction;
  });
}

export function withFeet(text: string): string {
  if (/^-?$/.test(text)) return `${text}0'`;
  return /^-?\d+$/.test(text) ? `${text}'` : text;
}

export function withOtherSign(text: string): string {
  return text.startsWith('-') ? text.slice(1) : `-${text}`;
}

/** A unit or a fraction goes whole, as it came. */
export function withoutLast(text: string): string {
  const last = [LAST_UNIT, LAST_FRACTION, /(?<=')-\d$/].find((each) => each.test(text));
  return last ? text.replace(last, '') : text.slice(0, -1);
}
