import { builtInCode, formatFor, type NumberFormat } from './number-formats';
import { attributeOf, elementsOf, textOf, type XmlElement } from './xml';

export interface CellStyle {
  format: NumberFormat;
  struck: boolean;
}

/** The cell styles of a workbook, by index. */
export function stylesOf(xml: string, from1904: boolean): CellStyle[] {
  const listed = (list: string, item: string): XmlElement[] =>
    elementsOf(elementsOf(xml, list)[0]?.content ?? '', item);
  const codes = new Map(
    listed('numFmts', 'numFmt').map((format) => [
      Number(attributeOf(format, 'numFmtId')),
      attributeOf(format, 'formatCode'),
    ]),
  );
  const struckFonts = listed('fonts', 'font').map((font) => strikes(font.content));

  return listed('cellXfs', 'xf').map((style) => {
    const id = Number(attributeOf(style, 'numFmtId'));
    return {
      format: formatFor(codes.get(id) ?? builtInCode(id), from1904),
      struck: struckFonts[Number(attributeOf(style, 'fontId') ?? 0)] ?? false,
    };
  });
}

/** Whether any of a string is struck out, as the old figure is in a corrected cell. */
export function hasStruckRun(string: string): boolean {
  if (!string.includes('strike')) return false;
  return elementsOf(string, 'r').some((run) => strikes(run.content) && textOf(run.content) !== '');
}

function strikes(font: string): boolean {
  const [strike] = elementsOf(font, 'strike');
  return strike !== undefined && !['0', 'false'].includes(attributeOf(strike, 'val') ?? '');
}
