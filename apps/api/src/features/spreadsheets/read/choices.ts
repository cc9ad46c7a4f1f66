import { Refusal } from '@castbook/engine';
import { headingKey } from '@castbook/readers';

/** Other words for a choice, by the value that is stored. */
const OTHER_WORDS: Record<string, string[]> = {
  '3/8': ['0.375', '0.375 in', '9.5 mm', '9.53 mm'],
  '7/16': ['0.4375', '0.4375 in', '11.1 mm'],
  '1/2': ['0.5', '0.50', '0.500', '0.5 in', '0.50 in', '12.7', '12.7 mm'],
  '1/2-special': ['0.52', '0.52 in', '1/2 S', '1/2 SP', '13.2 mm'],
  '0.6': ['0.60', '0.600', '0.60 in', '15.2', '15.24', '15.2 mm', '15.24 mm'],
  'i-beam': ['bulb tee', 'I-girder'],
  'box-beam': ['slab beam', 'box girder'],
  release: ['transfer', 'stripping'],
  unbonded: ['pads', 'neoprene'],
  sulfur: ['sulphur'],
};

/** A strand's size alone means this grade, and a girder's type alone means AASHTO's. */
const GOES_WITHOUT_SAYING = /, Grade 270$|^AASHTO /;

const YES = ['yes', 'y', 'true', '1', 'x'];
const NO = ['no', 'n', 'false', '0'];

export function readChoice(text: string, options: Record<string, string>, key: string): string {
  const wanted = headingKey(text);
  const isNamed = ([each, label]: [string, string]): boolean =>
    [each, label, label.replace(GOES_WITHOUT_SAYING, ''), ...(OTHER_WORDS[each] ?? [])].some(
      (word) => headingKey(word) === wanted,
    );
  const [value] = Object.entries(options).find(isNamed) ?? [];
  if (value !== undefined) return value;
  throw new Refusal(key, `"${text}" is not one of: ${Object.values(options).join('; ')}.`);
}

export function readFlag(text: string, key: string): boolean {
  const word = text.toLowerCase();
  if (!YES.includes(word) && !NO.includes(word)) throw new Refusal(key, 'Write yes or no.');
  return YES.includes(word);
}
