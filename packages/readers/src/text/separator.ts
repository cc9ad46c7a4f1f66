export interface Separator {
  character: string;
  /** For columns parted by blanks: how wide a gap must be. */
  gap?: RegExp;
}

/** In order of preference, since a comma is also punctuation and a decimal mark. */
const CHARACTERS = ['\t', ';', '|', ','];
const WIDE_GAP = /\s{2,}/;
// "(°F)" and "PM" belong to the word before them.
const ANY_GAP = /(?<!\s)\s+(?![\s([°]|[AP]M\b)/i;

export const DECLARED_SEPARATOR = /^"?sep=(.)"?[\s,;]*$/i;

/** The separator that the most lines use. */
export function separatorOf(sample: string[]): Separator {
  const declared = DECLARED_SEPARATOR.exec(sample[0] ?? '')?.[1];
  if (declared) return { character: declared };

  const lines = sample.map((line) => line.replace(/"[^"]*"/g, 'q')).filter((line) => line.trim());
  const counts = CHARACTERS.map((mark) => lines.filter((line) => parts(line, mark)).length);
  const max = Math.max(...counts);
  const character = max === 0 ? ',' : (CHARACTERS[counts.indexOf(max)] ?? ',');
  if (max * 2 >= lines.length) return { character };

  const isUsual = (pattern: RegExp): boolean =>
    lines.filter((line) => pattern.test(line.trim())).length * 2 > lines.length;
  if (isUsual(WIDE_GAP)) return { character: ' ', gap: WIDE_GAP };
  if (isUsual(/\d:\d\d\S*( [AP]M)? -?\d|^[-\d.,]+( [-\d.,]+)+$/i)) {
    return { character: ' ', gap: ANY_GAP };
  }
  return { character };
}

function parts(line: string, mark: string): boolean {
  if (mark !== ',' || !line.includes(',')) return line.includes(mark);
  const onlyBetweenDigits = !/\D,|,\D|^,|,$/.test(line);
  const hasAnother = /[\t;|]|\S\s{2,}\S|:\d\d -?\d+,/.test(line);
  return !(onlyBetweenDigits && hasAnother);
}
