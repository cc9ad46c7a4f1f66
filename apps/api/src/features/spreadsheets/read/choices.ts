import { Refusal } from '@castbook/engine';

/** Other words for a choice, by the value that is stored. */
const OTHER_WORDS: Record<string, string[]> = {
  '3/8': ['0.375', '9.5 mm', '9.53 mm'],
  '7/16': ['0.4375', '0.438', '11.1 mm'],
  '1/2': ['0.5', '12.7', '12.7 mm'],
  '1/2-special': ['0.52', '0.5 special', '13.2 mm'],
  '0.6': ['6/10', '15.2', '15.24', '15.2 mm', '15.24 mm'],
  'i-beam': ['bulb tee', 'I-girder'],
  'box-beam': ['slab beam', 'box girder'],
  release: ['transfer', 'stripping'],
  unbonded: ['pads', 'neoprene'],
  sulfur: ['sulphur'],
};

/** A girder's type alone means AASHTO's, as a strand's size alone means Grade 270. */
const GOES_WITHOUT_SAYING = /^AASHTO /;
const MAX_CHOICE_LENGTH = 200;

const YES = ['yes', 'y', 'true', '1', 'x'];
const NO = ['no', 'n', 'false', '0'];

/** Keeps the point and the stroke of a figure, so that neither 12 nor 1.2 is taken for 1/2. */
function choiceKey(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/⁄/g, '/')
    .replace(/(?<=\d),(?=\d)/g, '.')
    .replace(/(?<![\da-z])\.(?=\d)/g, '0.')
    .replace(/(?<=\.\d+?)0+(?!\d)/g, '')
    .replace(/(?<=\d[\s-]*)(inch|in)\b|\b(dia|diam|strand|lr|low[- ]?lax)\b|ø/g, ' ')
    .replace(/(?<=\d[^\da-z]*)(s|sp|spl|spec|spcl)\b/, 'special')
    .replace(/(?<=\d.*[\s,-])(grade |gr\.? ?)?(250|270) ?(k|ksi)?\b/, 'grade$2')
    .replace(/grade270/, '')
    .replace(/(?<!\d)[./]|[./](?!\d)|[^\p{L}\p{N}./]/gu, '');
}

export function choiceNamed(text: string, options: Record<string, string>): string | undefined {
  const wanted = choiceKey(text.slice(0, MAX_CHOICE_LENGTH));
  const isNamed = ([each, label]: [string, string]): boolean =>
    [each, label, label.replace(GOES_WITHOUT_SAYING, ''), ...(OTHER_WORDS[each] ?? [])].some(
      (word) => choiceKey(word) === wanted,
    );
  return Object.entries(options).find(isNamed)?.[0];
}

export function readChoice(text: string, options: Record<string, string>, key: string): string {
  const value = choiceNamed(text, options);
  if (value !== undefined) return value;
  throw new Refusal(key, `"${text}" is not one of: ${Object.values(options).join('; ')}.`);
}

export function readFlag(text: string, key: string): boolean {
  const word = text.toLowerCase();
  if (!YES.includes(word) && !NO.includes(word)) throw new Refusal(key, 'Write yes or no.');
  return YES.includes(word);
}
