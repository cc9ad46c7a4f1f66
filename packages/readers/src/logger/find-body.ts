import { HOUR_MS } from '@castbook/engine';
import { textAt, type RawRow } from '../table/sheet';
import { splitStamp } from '../values/stamp';
import { commonest, isReading, isTime, kindOf, type CellKind } from './cell-kind';
import { SUMMARY } from './words';

export interface Body {
  /** Where the table's rows begin, events included. */
  firstLine: number;
  /** The rows of readings among the top rows. */
  rows: RawRow[];
  /** The first column of times or, where times are plain numbers, the first column of numbers. */
  timeColumn: number;
}

interface Block {
  /** The row of words above it. */
  heading: string;
  rows: RawRow[];
}

/** A preamble may hold a row or two that look like readings, but not more. */
const CONVINCING_ROWS = 3;

/** Finds the readings under a preamble of any length: they are the rows of the commonest shape. */
export function findBody(top: RawRow[]): Body | undefined {
  const kinds = top.map((row) => row.cells.map(kindOf));
  const shapes = top.map((row, index) =>
    SUMMARY.test(textAt(row, 0)) ? undefined : shapeOf(kinds[index] ?? []),
  );
  // A table of settings may be longer than a short log, but has no times.
  const timed = shapes.filter((each) => each?.endsWith('time'));
  const all = shapes.filter((each) => each !== undefined);
  const shape = commonest(timed.length * 4 >= all.length ? timed : all);
  if (!shape) return undefined;
  const timeColumn = parseInt(shape);
  const dayStarts = dayStartsOf(top, kinds, timeColumn);

  const blocks: Block[] = [{ heading: '', rows: [] }];
  top.forEach((row, index) => {
    if (shapes[index] === shape || dayStarts.has(row)) blocks.at(-1)?.rows.push(row);
    else if (isWords(kinds[index] ?? [])) blocks.push({ heading: row.cells.join(), rows: [] });
  });
  const enough = Math.min(CONVINCING_ROWS, Math.max(...blocks.map((block) => block.rows.length)));
  const heading = blocks.find((block) => block.rows.length >= enough)?.heading;
  const rows = blocks.filter((block) => block.heading === heading).flatMap((block) => block.rows);

  // Events, and rows whose time is damaged, may come before the first good reading.
  const continuesTable = (index: number): boolean =>
    isTime(kinds[index]?.[timeColumn]) ||
    (/^[\d#]/.test(textAt(top[index], timeColumn)) && Boolean(kinds[index]?.some(isReading)));
  let first = top.findIndex((row) => row === rows[0]);
  while (continuesTable(first - 1)) first--;
  return { firstLine: top[first]?.line ?? 1, rows, timeColumn };
}

/**
 * The dated rows of a log that is kept by hand, with a date only where a day begins. None if it
 * passes a midnight without one, since the date above would then be wrong.
 */
function dayStartsOf(top: RawRow[], kinds: CellKind[][], clockColumn: number): Set<RawRow> {
  const dated = new Set<RawRow>();
  let before = NaN;
  for (const [index, row] of top.entries()) {
    const cells = kinds[index] ?? [];
    if (cells[clockColumn] !== 'clock' || !cells.some(isReading)) continue;
    const { clock } = splitStamp(textAt(row, clockColumn));
    if (cells[clockColumn - 1] === 'date') dated.add(row);
    else if (clock < before - 2 * HOUR_MS) return new Set();
    before = clock;
  }
  return dated;
}

function shapeOf(kinds: CellKind[]): string | undefined {
  const readings = kinds.filter(isReading).length;
  const timeColumn = kinds.findIndex(isTime);
  if (timeColumn >= 0) return readings > 0 ? `${timeColumn} time` : undefined;
  const numberColumn = kinds.indexOf('number');
  return numberColumn >= 0 && readings > 1 ? `${numberColumn} number` : undefined;
}

function isWords(kinds: CellKind[]): boolean {
  const filled = kinds.filter((kind) => kind !== 'blank');
  return filled.length > 1 && filled.every((kind) => kind === 'text');
}
