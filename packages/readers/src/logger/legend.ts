import { filledCells, type RawRow, textAt } from '../table/sheet';
import type { CellKind } from './cell-kind';

interface Column {
  index: number;
  headings: string[];
  kind: CellKind;
}

const CHANNEL = String.raw`(?:series|channel|chan|ch|column|col|sensor|probe|input)[ _#.]*(\d+)`;
const LEGEND_LINE = new RegExp(String.raw`^\W*${CHANNEL}\b[\s:=,-]*(.*\p{L}.*)$`, 'iu');
const NUMBERED_HEADING = new RegExp(`^${CHANNEL}$`, 'i');
/** Such a line gives a channel's settings or results, and not what it measures. */
const SETTING =
  /alarm|limit|\b(min|max|av[eg]|mean)|serial|s\/n|calib|offset|interval|rate|status/i;

/** What the rows above the header say of each column, by the column's index. */
export function legendOf(above: RawRow[], columns: Column[]): Map<number, string> {
  return new Map([...unitsAcross(above, columns), ...linesByNumber(above, columns)]);
}

/** `Y_Unit_Label, Deg F, Volts`, with a cell over each column. */
function unitsAcross(above: RawRow[], columns: Column[]): [number, string][] {
  const row = above.findLast(
    ({ cells }) =>
      cells.length > 2 &&
      cells.length <= columns.length &&
      /^(y[ _])?units?([ _]label)?:?$/i.test(String(cells[0])),
  );
  if (!row) return [];
  const labelled = columns.slice(1).filter(({ index }) => textAt(row, index));
  return labelled.map(({ index }) => [index, `(${textAt(row, index).slice(0, 40)})`]);
}

/** `Channel 2: Humidity (%)` describes the column headed CH2, or else the second without a heading. */
function linesByNumber(above: RawRow[], columns: Column[]): [number, string][] {
  const lines = new Map<number, string>();
  for (const row of above) {
    const [, number, text] = LEGEND_LINE.exec(filledCells(row).join(' ').slice(0, 200)) ?? [];
    if (!text || SETTING.test(text)) continue;
    lines.set(Number(number), `${lines.get(Number(number)) ?? ''} ${text}`.trim().slice(0, 200));
  }

  const time = columns.findIndex(({ kind }) => kind === 'stamp' || kind === 'clock');
  const unheaded = columns.filter(
    ({ index, kind, headings }) =>
      index > time && kind === 'number' && !/\p{L}/u.test(headings.join()),
  );
  if (unheaded.length === lines.size) {
    return unheaded.map(({ index }, position) => [index, [...lines.values()][position] ?? '']);
  }
  return columns.flatMap(({ index, headings }): [number, string][] => {
    const text = lines.get(Number(NUMBERED_HEADING.exec(headings[0] ?? '')?.[1]));
    return text ? [[index, text]] : [];
  });
}
