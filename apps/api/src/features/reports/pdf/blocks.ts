import type { Verdict } from '@castbook/engine';
import type {
  Content,
  ContentTable,
  ContentText,
  CustomTableLayout,
  TableCell,
} from 'pdfmake/interfaces';

/** Of the text, in points. It is the same on either paper. */
export const WIDTH = 522;

export const INK = {
  text: '#14202b',
  muted: '#4f5b66',
  rule: '#c5ccd3',
  wash: '#eef1f4',
  accent: '#14508c',
  pass: '#17663a',
  fail: '#b3261e',
  incomplete: '#855400',
};

export const NONE = '—';

export const PADDING = 3;
export const ROW_PADDING = 2;
export const RULE_WIDTH = 0.4;
const VERDICT_WORDS = { pass: 'Pass', fail: 'FAIL', incomplete: 'Incomplete' };

export const RULED: CustomTableLayout = {
  hLineWidth: () => RULE_WIDTH,
  vLineWidth: () => 0,
  hLineColor: () => INK.rule,
  paddingLeft: () => PADDING,
  paddingRight: () => PADDING,
  paddingTop: () => ROW_PADDING,
  paddingBottom: () => ROW_PADDING,
};

export function heading(text: string): Content {
  return {
    text,
    headlineLevel: 1,
    fontSize: 12,
    bold: true,
    color: INK.accent,
    margin: [0, 13, 0, 4],
  };
}

export function subheading(text: Content): Content {
  return { text, headlineLevel: 2, fontSize: 9.5, bold: true, margin: [0, 7, 0, 3] };
}

export function paragraph(text: Content): Content {
  return { text, margin: [0, 1, 0, 4] };
}

/** Holds a block to the one after it, as a heading is held. */
export function leadIn(content: Content): Content {
  return { stack: [content], headlineLevel: 3 };
}

export function aside(text: string): ContentText {
  return { text, fontSize: 7.5, color: INK.muted };
}

export function strong(text: string, tone?: Verdict): ContentText {
  return { text, bold: true, color: tone && INK[tone] };
}

export function verdictWord(verdict?: Verdict): Content {
  return verdict ? strong(VERDICT_WORDS[verdict], verdict) : aside('Not judged');
}

/** Lines in one cell. Those that are absent are left out. */
export function lines(...all: (Content | undefined | false)[]): Content {
  const stack = all.filter((line): line is Content => Boolean(line));
  return stack.length > 1 ? { stack } : (stack[0] ?? '');
}

/** Fixed, so that a long word is broken and cannot push the table off the page. */
export function widthsOf(shares: number[]): number[] {
  const total = shares.reduce((sum, share) => sum + share, 0);
  return shares.map((share) => (WIDTH * share) / total - 2 * PADDING);
}

/** `columns` gives each heading its share of the width. With no rows there is no table. */
export function table(columns: Record<string, number>, rows: TableCell[][]): ContentTable[] {
  if (rows.length === 0) return [];
  const head = Object.keys(columns).map((text) => ({
    text,
    bold: true,
    fontSize: 7.5,
    fillColor: INK.wash,
  }));
  const widths = widthsOf(Object.values(columns));
  const body = [head, ...rows];
  return [
    {
      table: { widths, body, headerRows: 1, dontBreakRows: true, keepWithHeaderRows: 1 },
      layout: RULED,
      margin: [0, 0, 0, 5],
    },
  ];
}

/** Named values, four across. Those that are absent are left out. */
export function facts(named: Record<string, Content | undefined>): Content[] {
  const across = 4;
  const cells = Object.entries(named).flatMap(([name, value]) =>
    value ? [lines(aside(name), value)] : [],
  );
  const body = Array.from({ length: Math.ceil(cells.length / across) }, (_row, row) =>
    Array.from({ length: across }, (_cell, column) => cells[row * across + column] ?? ''),
  ) as TableCell[][];
  if (body.length === 0) return [];
  const widths = widthsOf(Array<number>(across).fill(1));
  return [
    {
      table: { widths, body, dontBreakRows: true },
      layout: RULED,
      margin: [0, 0, 0, 5],
    },
  ];
}

/** A finding that must not be missed. */
export function banner(tone: Verdict, title: string, detail?: string): Content {
  const cell = {
    stack: [{ ...strong(title, tone), fontSize: 11 }, ...(detail ? [detail] : [])],
    margin: [5, 3, 5, 3],
  };
  return {
    table: { widths: [WIDTH - 3 * PADDING], body: [[cell as TableCell]] },
    layout: {
      ...RULED,
      hLineWidth: () => 0,
      vLineWidth: (line) => (line === 0 ? 3 : 0),
      vLineColor: () => INK[tone],
      fillColor: () => INK.wash,
    },
    margin: [0, 4, 0, 6],
  };
}

/** A heading and its content, or nothing if there is no content. */
export function section(title: string, content: Content[], head = heading): Content[] {
  return content.length > 0 ? [head(title), ...content] : [];
}

export function subsection(title: string, content: Content[]): Content[] {
  return section(title, content, subheading);
}
