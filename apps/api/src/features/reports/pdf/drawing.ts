import type { Content } from 'pdfmake/interfaces';
import { INK } from './blocks';

// Drawings hold only Castbook's own words and numbers. Names go in the key, which is text.

export interface Pen {
  colour: string;
  width?: number;
  dash?: string;
}

export function stroke(path: string, { colour, width = 1, dash }: Pen): string {
  const dashes = dash ? ` stroke-dasharray="${dash}"` : '';
  return `<path d="${path}" fill="none" stroke="${colour}" stroke-width="${width}" stroke-linejoin="round"${dashes}/>`;
}

export function box(x: number, y: number, width: number, height: number, fill: string): string {
  return `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${fill}"/>`;
}

export function dot(x: number, y: number, fill: string, radius = 2.5): string {
  return `<circle cx="${x}" cy="${y}" r="${radius}" fill="${fill}"/>`;
}

export function cross(x: number, y: number): string {
  return stroke(`M${x - 4} ${y - 4}l8 8m0 -8l-8 8`, { colour: INK.fail, width: 2 });
}

export function words(
  text: string,
  x: number,
  y: number,
  anchor: 'start' | 'middle' | 'end',
  fill = INK.muted,
): string {
  return `<text x="${x}" y="${y}" text-anchor="${anchor}" font-size="10" fill="${fill}">${text}</text>`;
}

/** A chart is drawn this wide, and shrunk to the page. */
export const CHART_WIDTH = 700;

export interface KeyItem {
  name: string;
  /** Drawn in a box 30 wide and 10 high. */
  symbol: string;
}

const KEYS_ACROSS = 4;

export function chart(shapes: string[], height: number, width: number, key: KeyItem[]): Content[] {
  const svg = `<svg viewBox="0 0 ${CHART_WIDTH} ${height}">${shapes.join('')}</svg>`;
  const rows = Array.from({ length: Math.ceil(key.length / KEYS_ACROSS) }, (_each, row) => ({
    columnGap: 4,
    columns: key.slice(row * KEYS_ACROSS, (row + 1) * KEYS_ACROSS).flatMap(({ name, symbol }) => [
      { svg: `<svg viewBox="0 0 30 10">${symbol}</svg>`, width: 24 },
      { text: name, fontSize: 7.5, width: width / KEYS_ACROSS - 32 },
    ]),
  }));
  // Only the key's first row is held to the chart, since a key may be longer than a page.
  return [
    { stack: [{ svg, width, marginBottom: 2 }, ...rows.slice(0, 1)], unbreakable: true },
    { stack: rows.slice(1), marginBottom: 7 },
  ];
}
