import type { Content } from 'pdfmake/interfaces';
import { aside, INK, paragraph, subsection, table } from '../pdf/blocks';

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

export function titledTable(
  title: string,
  columns: Record<string, number>,
  rows: Content[][],
): Content[] {
  const inSmallType = table(columns, rows).map((each) => ({ ...each, fontSize: 8 }));
  return subsection(title, inSmallType);
}
