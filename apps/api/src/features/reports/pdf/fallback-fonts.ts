import { readFileSync } from 'node:fs';
import { create, type Font } from 'fontkit';
import { LRUCache } from 'lru-cache';

// Noto Sans, for Chinese, Japanese and Korean. Each family comes cut into some hundred small files,
// so a name loads only those that hold its characters.

const FAMILIES = ['sc', 'tc', 'jp', 'kr'] as const;
type Family = (typeof FAMILIES)[number];

/** One file of a family. Its name is the `font` of the text that is set in it. */
export interface Slice {
  name: string;
  file: string;
}

const KANA = /[\p{Script=Hiragana}\p{Script=Katakana}]/u;
const HANGUL = /\p{Script=Hangul}/u;
const WEIGHTS = { normal: 400, bold: 600 };

const indexes = new Map<Family, Map<number, Slice>>();
const opened = new LRUCache<string, Font>({ max: 24 });

function pathIn(family: Family, file: string): string {
  return require.resolve(`@fontsource-variable/noto-sans-${family}/${file}`);
}

/** The package lists each file's characters as CSS does: `U+4e00,U+4e07-4e0b`. */
function readIndex(family: Family): Map<number, Slice> {
  const listed = readFileSync(pathIn(family, 'unicode.json'), 'utf8');
  const index = new Map<number, Slice>();
  for (const [key, ranges] of Object.entries(JSON.parse(listed) as Record<string, string>)) {
    const part = key.replace(/[[\]]/g, '');
    const slice = {
      name: `NotoSans${family.toUpperCase()}-${part}`,
      file: pathIn(family, `files/noto-sans-${family}-${part}-wght-normal.woff2`),
    };
    for (const [, first = '', last = first] of ranges.matchAll(/U\+(\w+)(?:-(\w+))?/g)) {
      for (let point = parseInt(first, 16); point <= parseInt(last, 16); point++) {
        index.set(point, slice);
      }
    }
  }
  return index;
}

function open({ file }: Slice): Font {
  const font = opened.get(file) ?? (create(readFileSync(file)) as Font);
  opened.set(file, font);
  return font;
}

function sliceIn(family: Family, codePoint: number): Slice | undefined {
  const index = indexes.get(family) ?? readIndex(family);
  indexes.set(family, index);
  const slice = index.get(codePoint);
  return slice && open(slice).hasGlyphForCodePoint(codePoint) ? slice : undefined;
}

/** The languages draw some characters differently, so a text keeps to one family where it can. */
function familiesFor(characters: string[]): Family[] {
  const text = characters.join('');
  if (KANA.test(text)) return ['jp', ...FAMILIES];
  if (HANGUL.test(text)) return ['kr', ...FAMILIES];
  const whole = FAMILIES.find((family) =>
    characters.every((character) => sliceIn(family, character.codePointAt(0) ?? 0)),
  );
  return whole ? [whole] : [...FAMILIES];
}

/** Where each of one text's characters is to be had. Those that no family has are left out. */
export function slicesFor(characters: string[]): Map<string, Slice> {
  // In order, those of one file come together.
  const distinct = [...new Set(characters)].sort();
  const families = familiesFor(distinct);
  const slices = new Map<string, Slice>();
  for (const character of distinct) {
    for (const family of families) {
      const slice = sliceIn(family, character.codePointAt(0) ?? 0);
      if (!slice) continue;
      slices.set(character, slice);
      break;
    }
  }
  return slices;
}

/** With the line of the text around it, so that a name in Chinese moves nothing on the page. */
export function faceOf(slice: Slice, weight: keyof typeof WEIGHTS, around: Font): Font {
  const face = open(slice).getVariation({ wght: WEIGHTS[weight] });
  const scale = face.unitsPerEm / around.unitsPerEm;
  return Object.defineProperties(face, {
    // The files and weights all bear one name, and PDFKit would take them for one font.
    postscriptName: { value: `${slice.name}-${weight}` },
    ascent: { value: around.ascent * scale },
    descent: { value: around.descent * scale },
  });
}
