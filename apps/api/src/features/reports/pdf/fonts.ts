import { readFileSync } from 'node:fs';
import { create, type Font } from 'fontkit';

const pathOf = (face: string): string => require.resolve(`pdfmake/fonts/Roboto/Roboto-${face}.ttf`);

export const FACES = {
  normal: pathOf('Regular'),
  bold: pathOf('Medium'),
  italics: pathOf('Italic'),
  bolditalics: pathOf('MediumItalic'),
};

const regular = create(readFileSync(FACES.normal)) as Font;
const bold = create(readFileSync(FACES.bold)) as Font;

/** Direction overrides and the like would hide or reorder what was typed. */
const INVISIBLE = /\p{C}/u;

function printableCharacter(character: string): string {
  const codePoint = character.codePointAt(0) ?? 0;
  if (!INVISIBLE.test(character) && regular.hasGlyphForCodePoint(codePoint)) return character;
  if (/\s/.test(character)) return ' ';
  return `[U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}]`;
}

/** A character that the font lacks is printed by its Unicode number, and never as a blank. */
export function printable(text: string): string {
  return text
    .normalize('NFC')
    .replace(/\r\n?/g, '\n')
    .replace(/[^\n -~]/gu, printableCharacter);
}

/** In points, at most, whether it is set bold or not. */
export function widthOf(text: string, fontSize: number): number {
  return (bold.layout(printable(text)).advanceWidth / bold.unitsPerEm) * fontSize;
}
