import { type Cell, cellAt, type Row } from '@castbook/readers';
import { holdsNumbers } from '../columns';
import type { MatchedColumn } from './match-columns';

const PLAIN_WORDS = String.raw`(?:grand |sub[- ]?)?totals?|sum|averages?|avg|mean|median|st(?:d|andard)?\.? ?dev(?:iation)?`;
/** These could also be a mark, a mix or a person. */
const SHORT_WORDS = String.raw`min(?:imum)?|max(?:imum)?|count|range|required|specified|spec|target|f['’]c|n|ave|std|s\.?d|c\.?o?\.?v|variance|high(?:est)?|low(?:est)?|coef\w*\.? of var\w*|(?:no\.?|number|#) of \w+`;
const PLAIN_LABEL = new RegExp(`^(?:${PLAIN_WORDS})[.:= ]*$`, 'i');
const SHORT_LABEL = new RegExp(`^(?:${SHORT_WORDS})(?: strength| value| psi)?[.:=%() ]*$`, 'i');
const PLAIN_WITHIN = new RegExp(`(?:^|\\s)(?:${PLAIN_WORDS})(?:$|[\\s.:,=(])`, 'i');
const ANY_WITHIN = new RegExp(`(?:^|\\s)(?:${PLAIN_WORDS}|${SHORT_WORDS})(?:$|[\\s.:,=(])`, 'i');
const MAX_LABEL_LENGTH = 80;

/** Whether the cell at `at`, which has such a word, makes its row a summary. */
function isLabel(row: Row, at: number, matched: MatchedColumn[], naming: MatchedColumn[]): boolean {
  const { text } = cellAt(row, at);
  const column = matched.find(({ index }) => index === at);
  const isFirst = row.cells.slice(0, at).every(({ kind }) => kind === 'blank');
  const others = naming.filter(({ index }) => index !== at);
  const blanks = others.filter(({ index }) => cellAt(row, index).kind === 'blank').length;

  if (PLAIN_LABEL.test(text)) {
    // After the figures of a whole row, "Average" is a remark.
    const isAmongFigures = matched.some((each) => holdsNumbers(each) && each.index > at);
    return isFirst || column !== undefined || isAmongFigures || blanks > 0;
  }
  if (column && ['day', 'instant'].includes(column.input.type)) return true;
  if (column && holdsNumbers(column)) return SHORT_LABEL.test(text);
  if (blanks < others.length || !(column ?? isFirst)) return false;
  if (PLAIN_WITHIN.test(text)) return true;
  if (blanks > 0) return !/\d/.test(text);
  const mayBeMark = column?.input.type === 'reference' && text.length <= 2;
  return SHORT_LABEL.test(text) && !mayBeMark;
}

/** Totals, averages and their like. A row that has its names and dates needs a plain label. */
export function summariesAmong(rows: Row[], matched: MatchedColumn[]): Set<Row> {
  const [first] = rows;
  const naming = matched.filter(
    (column) => first && !holdsNumbers(column) && cellAt(first, column.index).kind !== 'blank',
  );
  const hasWord = ({ kind, text }: Cell): boolean =>
    kind === 'text' && text.length <= MAX_LABEL_LENGTH && ANY_WITHIN.test(text);
  const isSummary = (row: Row): boolean =>
    row.cells.some((cell, at) => hasWord(cell) && isLabel(row, at, matched, naming));
  return new Set(rows.filter(isSummary));
}
