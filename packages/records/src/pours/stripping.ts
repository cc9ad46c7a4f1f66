import type { Product } from '@castbook/engine';
import type { PourFile } from '../core';
import { bedOf } from './as-cast';
import { marksOf } from './line';

const CAST_IN_FORMS: Product[] = [
  'wall-panel',
  'architectural-panel',
  'column',
  'stair',
  'stadium-riser',
];

/** With no strand to release, the pieces are stripped from their forms. It is the same gate. */
export function isStripped(file: PourFile): boolean {
  const marks = marksOf(file).map(({ data }) => data);
  if (marks.some(({ strands }) => strands.length > 0)) return false;
  if (bedOf(file).data.type === 'table') return true;
  return marks.length > 0 && marks.every(({ product }) => CAST_IN_FORMS.includes(product));
}

const STRIPPING_WORDS: [RegExp, string][] = [
  [/^Release$/, 'Strip'],
  [/\bReleased\b/g, 'Stripped'],
  [/\breleased\b/g, 'stripped'],
  [/\bRelease\b/g, 'Stripping'],
  [/\brelease\b/g, 'stripping'],
];

/** One of Castbook's own titles, as it is said of this pour. It is never for a user's text. */
export function inWordsOf(file: PourFile, title: string): string {
  if (!/release/i.test(title) || !isStripped(file)) return title;
  return STRIPPING_WORDS.reduce((text, [word, other]) => text.replace(word, other), title);
}
