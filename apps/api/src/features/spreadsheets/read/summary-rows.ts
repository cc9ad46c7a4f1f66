import { cellAt, type Row } from '@castbook/readers';
import { holdsNumbers } from '../columns';
import type { MatchedColumn } from './match-columns';

const PLAIN_WORDS = String.raw`(?:grand |sub[- ]?)?totals?|sum|averages?|avg|mean|median|st(?:d|andard)?\.? ?dev(?:iation)?`;
/** These could also be a mark, a mix or a person. */
const SHORT_WORDS = String.raw`min(?:imum)?|max(?:imum)?|count|range|n|ave|std|s\.?d|c\.?o?\.?v|variance|high(?:est)?|low(?:est)?|coef\w*\.? of var\w*|(?:no\.?|number|#) of \w+`;
const PLAIN_LABEL = new RegExp(`^(?:${PLAIN_WORDS})[.:= ]*$`, 'i');
const SHORT_LABEL = new RegExp(`^(?:${SHORT_WORDS})[.:=%() ]*$`, 'i');
const PLAIN_WITHIN = new RegExp(`(?:^|\\s)(?:${PLAIN_WORDS})(?:$|[\\s.:,=(])`, 'i');
const ANY_WITHIN = new RegExp(`(?:^|\\s)(?:${PLAIN_WORDS}|${SHORT_WORDS})(?:$|[\\s.:,=(])`, 'i');
const MAX_LABEL_LENGTH = 80;

/** Tells totals, averages and their like. A row that has all its names and dates needs a plain label. */
export function summaryTest(matched: MatchedColumn[], rows: Row[]): (row: Row) => boolean {
  const isUsual = ({ index }: MatchedColumn): boolean =>
    rows.slice(0, 3).every((row, at) => cellAt(row, index).kind !== 'blank' || at > 0);
  const naming = matched.filter((column) => !holdsNumbers(column) && isUsual(column));
  const lastFigure = matched.findLast(holdsNumbers)?.index ?? 0;

  return (row) =>
    row.cells.some(({ kind, text }, at) => {
      if (kind !== 'text' || text.length > MAX_LABEL_LENGTH || !ANY_WITHIN.test(text)) return false;
      const column = matched.find(({ index }) => index === at);
      const others = naming.filter(({ index }) => index !== at);
      const blanks = others.filter(({ index }) => cellAt(row, index).kind === 'blank').length;
      const isFirst = row.cells.slice(0, at).every((cell) => cell.kind === 'blank');
      if (PLAIN_LABEL.test(text)) return isFirst || at <= lastFigure || blanks > 0;
      if (column && ['day', 'instant'].includes(column.input.type)) return true;
      if (column && holdsNumbers(column)) return SHORT_LABEL.test(text);
      if (blanks < others.length || !(column ?? isFirst)) return false;
      return SHORT_LABEL.test(text) || PLAIN_WITHIN.test(text) || (blanks > 0 && !/\d/.test(text));
    });
}
