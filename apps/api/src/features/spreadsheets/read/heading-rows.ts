import { cellAt, findHeader, type Row, type Table } from '@castbook/readers';
import { splitUnit } from './heading-parts';
import { matchColumns } from './match-columns';
import { stemOf, type Vocabulary } from './vocabulary';

export interface HeadedSheet {
  table: Table;
  score: number;
  headings: string[];
  /** The rows above the headings. */
  titles: Row[];
  /** The rows under the headings, without repeats of them. */
  rows: Row[];
}

const MAX_HEADING_ROWS = 3;
/** What a row of units has under a name or a date. */
const FORMAT_NOTE = /^[^a-z\d]*$|^[([]|yy|^(text|name|id|no\.?|date|string|n\/a)$/i;
/** Over "28 day", these say no more than that the figures are results. */
const NEUTRAL = /^((test|break|cylinder|lab) )?(age|results?|breaks?|cylinders?|specimens?|tests?|data)$/i;
/** Over a known heading, these make it something else. */
const QUALIFIER = /\b(required|specified|spec|design|target|nominal|min|max|minimum|maximum|average|avg|mean|previous|old)\b/i;

function textsOf(row: Row, { merges }: Table): string[] {
  const texts = row.cells.map(({ text }) => text);
  for (const { firstLine, firstColumn, lastColumn } of merges) {
    if (firstLine !== row.line) continue;
    for (let at = firstColumn; at <= Math.min(lastColumn, firstColumn + 100); at++) {
      texts[at] = cellAt(row, firstColumn).text;
    }
  }
  return Array.from(texts, (text) => text ?? '');
}

function joined(upper: string, lower: string, vocabulary: Vocabulary): string {
  if (upper === '' || lower === '' || upper === lower) return upper || lower;
  const both = `${upper} ${lower}`;
  if (vocabulary.knows(both)) return both;
  const [above] = vocabulary.meaningsOf(upper);
  const [below] = vocabulary.meaningsOf(lower);
  if (!below) {
    return above && above.column.input.type !== 'quantity' && FORMAT_NOTE.test(lower) ? upper : both;
  }
  const { column } = below;
  const { name, unit } = splitUnit(upper, column);
  const isNameless = stemOf(lower, column).stem === '';
  if (isNameless ? !NEUTRAL.test(name) : column.several && QUALIFIER.test(upper)) return both;
  // A heading over a group, such as "Dimensions (in)", gives its unit to each column.
  return unit && !below.unit ? `${lower} (${unit})` : lower;
}

/** A heading that was merged across columns has blanks after it once it is saved as text. */
function stacked(upper: string[], lower: string[], vocabulary: Vocabulary): string[] {
  let group = '';
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_each, at) => {
    const [above = '', below = ''] = [upper[at], lower[at]];
    if (above !== '' || below === '') group = below === '' ? '' : above;
    return joined(above || group, below, vocabulary);
  });
}

/** Words, or the numbers of specimens: 1, 2, 3. */
function holdsNoData({ cells }: Row): boolean {
  return cells.every((cell, at) => {
    if (cell.kind !== 'number') return cell.kind === 'text' || cell.kind === 'blank';
    return cell.value === 1 || cells[at - 1]?.text === String(cell.value - 1);
  });
}

/** Not a title, nor a line such as "Plant: North". */
function isUpperRow(row: Row): boolean {
  const hasGroups = row.cells.slice(1).some(({ kind }) => kind === 'text');
  return hasGroups && holdsNoData(row) && !row.cells.some(({ text }) => text.includes(':'));
}

function isLowerRow(row: Row, before: string[], after: string[], vocabulary: Vocabulary): boolean {
  if (!holdsNoData(row)) return false;
  const [was, is] = [before, after].map((each) => matchColumns(vocabulary, each).matched);
  const isSpoiled = (was ?? []).some(
    ({ index, input }) => input.type !== 'quantity' && !vocabulary.knows(after[index] ?? '') && before[index] !== before[index + 1] && before[index + 1] !== '',
  );
  const worthOf = (matched = was): number =>
    (matched ?? []).reduce((sum, { unit }) => sum + (unit ? 2 : 1), 0);
  const leavesNamesBlank = (was ?? []).some(({ input }) => input.type !== 'quantity') &&
    (was ?? []).every(({ index, input }) => input.type === 'quantity' || cellAt(row, index).kind === 'blank');
  const addsKnown = after.some((each, at) => each !== before[at] && vocabulary.knows(each));
  return !isSpoiled && (worthOf(is) > worthOf(was) || (leavesNamesBlank && addsKnown));
}

/** A sheet's headings, which may take up to three rows, and what lies above and below them. */
export function headedSheet(table: Table, vocabulary: Vocabulary): HeadedSheet | undefined {
  const found = findHeader(table, (heading) => vocabulary.knows(heading));
  if (!found) return undefined;
  const { rows } = table;
  const headingsOf = (first: number, last: number): string[] =>
    rows
      .slice(first, last + 1)
      .map((row) => textsOf(row, table))
      .reduce((upper, lower) => stacked(upper, lower, vocabulary));

  let [first, last] = [found.index, found.index];
  while (last - first + 1 < MAX_HEADING_ROWS) {
    const [above, below] = [rows[first - 1], rows[last + 1]];
    if (above && above.line + 1 === rows[first]?.line && isUpperRow(above)) first -= 1;
    else if (below && isLowerRow(below, headingsOf(first, last), headingsOf(first, last + 1), vocabulary)) last += 1;
    else break;
  }

  const headingRows = rows.slice(first, last + 1);
  const isRepeat = (row: Row): boolean =>
    headingRows.some(({ cells }) => cells.every(({ text }, at) => cellAt(row, at).text === text) && cells.length >= row.cells.length);
  return {
    table,
    score: found.score,
    headings: headingsOf(first, last),
    titles: rows.slice(0, first),
    rows: rows.slice(last + 1).filter((row) => !isRepeat(row)),
  };
}
