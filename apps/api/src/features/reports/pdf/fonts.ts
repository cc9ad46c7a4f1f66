import type { Font } from 'fontkit';
import type { TFontFamilyTypes } from 'pdfmake/interfaces';
import { faceOf, type Slice, slicesFor } from './fallback-fonts';
import { keptFace } from './kept-face';

const open = (face: string): Font =>
  keptFace(require.resolve(`pdfmake/fonts/Roboto/Roboto-${face}.ttf`));

/** pdfmake hands an opened font on to PDFKit, though its types ask for a file. */
function asFamily(faces: Partial<Record<keyof TFontFamilyTypes, Font>>): TFontFamilyTypes {
  return faces as unknown as TFontFamilyTypes;
}

const [regular, bold] = [open('Regular'), open('Medium')];

export const ROBOTO = asFamily({
  normal: regular,
  bold,
  italics: open('Italic'),
  bolditalics: open('MediumItalic'),
});

/** A stretch of text in one font, which is Roboto unless it has a slice. */
export interface Run {
  text: string;
  slice?: Slice;
}

const BEYOND_ASCII = /[^\n -~]/gu;
/** Direction overrides, fillers and the like would hide or reorder what was typed. */
const INVISIBLE = /[\p{C}\p{Default_Ignorable_Code_Point}]/u;

function isInRoboto(character: string): boolean {
  return !INVISIBLE.test(character) && regular.hasGlyphForCodePoint(character.codePointAt(0) ?? 0);
}

function needsAnotherFont(character: string): boolean {
  return !isInRoboto(character) && !INVISIBLE.test(character) && !/\s/.test(character);
}

function inRoboto(character: string): string {
  if (isInRoboto(character)) return character;
  if (/\s/.test(character)) return ' ';
  const codePoint = character.codePointAt(0) ?? 0;
  return `[U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}]`;
}

/** A character that no font has is printed by its Unicode number, and never as a blank. */
export function runsOf(typed: string): Run[] {
  const text = typed.normalize('NFC').replace(/\r\n?/g, '\n');
  const lacking = text.match(BEYOND_ASCII)?.filter(needsAnotherFont) ?? [];
  if (lacking.length === 0) return [{ text: text.replace(BEYOND_ASCII, inRoboto) }];

  const slices = slicesFor(lacking);
  const runs: Run[] = [];
  for (const character of text) {
    const slice = slices.get(character);
    const shown = slice ? character : character.replace(BEYOND_ASCII, inRoboto);
    const last = runs.at(-1);
    if (last && last.slice === slice) last.text += shown;
    else runs.push({ text: shown, slice });
  }
  return runs;
}

export function facesOf(slice: Slice): TFontFamilyTypes {
  return asFamily({
    normal: faceOf(slice, 'normal', regular),
    bold: faceOf(slice, 'bold', regular),
  });
}

/** In points, at most, whether it is set bold or not. */
export function widthOf(text: string, fontSize: number): number {
  const ems = runsOf(text).map((run) => {
    const font = run.slice ? faceOf(run.slice, 'bold', bold) : bold;
    return font.layout(run.text).advanceWidth / font.unitsPerEm;
  });
  return ems.reduce((sum, each) => sum + each, 0) * fontSize;
}
