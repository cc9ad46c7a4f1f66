import type { Content, TableCell } from 'pdfmake/interfaces';
import { aside, INK, paragraph, RULED, widthsOf } from '../pdf/blocks';

export interface Chapter {
  title: string;
  about: string;
  /** With none, the chapter is left out. */
  body: Content[];
}

/** It begins a page, and is in the table of contents and among the bookmarks. */
export function chapterPages({ title, about, body }: Chapter, number: number): Content[] {
  const heading: Content = {
    text: `${number}. ${title}`,
    tocItem: true,
    tocMargin: [0, 0, 0, 6],
    outline: true,
    pageBreak: 'before',
    fontSize: 15,
    bold: true,
    color: INK.accent,
    margin: [0, 0, 0, 3],
  };
  return [heading, paragraph(aside(about)), ...body];
}

/**
 * A table whose title is one of its header rows. So the title is never left at a page's foot, is
 * repeated on each page, and costs no second layout of a long document, as a moved heading would.
 */
export function titledTable(
  title: string,
  columns: Record<string, number>,
  rows: Content[][],
): Content[] {
  if (rows.length === 0) return [];
  const names = Object.keys(columns);
  const caption = {
    text: title,
    colSpan: names.length,
    bold: true,
    fontSize: 10,
    margin: [0, 6, 0, 1],
  };
  const head = names.map((text) => ({ text, bold: true, fontSize: 7.5, fillColor: INK.wash }));
  const body = [[caption, ...names.slice(1).map(() => '')], head, ...rows] as TableCell[][];
  const widths = widthsOf(Object.values(columns));
  return [
    {
      table: { widths, body, headerRows: 2, dontBreakRows: true, keepWithHeaderRows: 1 },
      layout: { ...RULED, hLineWidth: (line) => (line === 0 ? 0 : 0.4) },
      fontSize: 8,
      margin: [0, 0, 0, 5],
    },
  ];
}
