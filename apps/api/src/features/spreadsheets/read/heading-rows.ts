import { cellAt, findHeader, type Row, type Table } from '@castbook/readers';
import { isTargetFor, splitAge, splitUnit } from './heading-parts';
import { matchColumns, type MatchedColumn } from './match-columns';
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
const NEUTRAL =
  /^((test|break|cylinder|lab) )?(age|results?|breaks?|cylinders?|specimens?|tests?|data)$/i;
/** Over a known heading, these make it something else. */
const QUALIFIER =
  /\b(required|specified|spec|design|target|nominal|min|max|minimum|maximum|average|avg|mean|previous|old)\b/i;
/** Over "28 day", these name another test than that of a mix's strength. */
const OTHER_TEST =
  /flex|tensi|split|shrink|modul|\bmoe\b|perme|resist|creep|matur|predict|estim|cur(ed|ing)|field/i;
/** Over a row of plain numbers, as in "Strength at age (days)". */
const IN_DAYS = /(\bat )?(\bage\b[ ,]*(in )?)?[([]?\bdays\b[)\]]?/i;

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
  const aged = /^\d+$/.test(lower) ? upper.replace(IN_DAYS, `${lower} days`) : upper;
  if (aged !== upper && vocabulary.knows(aged)) return aged;
  if (vocabulary.knows(both)) return both;
  if (vocabulary.knows(`${lower} ${upper}`) && !/^\d/.test(lower)) return `${lower} ${upper}`;
  const [above] = vocabulary.meaningsOf(upper);
  const [below] = vocabulary.meaningsOf(lower);
  if (!below) {
    return above && above.column.input.type !== 'quantity' && FORMAT_NOTE.test(lower)
      ? upper
      : both;
  }
  const { column } = below;
  if (isTargetFor(upper, column)) return both;
  // The date under "7 day" is not the row's own.
  if (column.input.type === 'day' && splitAge(upper).hours) return both;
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

/** Words, the numbers of specimens (1, 2, 3), or numbers that `headings` make into ages. */
function holdsNoData({ cells }: Row, headings: string[]): boolean {
  return cells.every((cell, at) => {
    if (cell.kind !== 'number') return cell.kind === 'text' || cell.kind === 'blank';
    const isAge = splitAge(headings[at] ?? '').hours === cell.value * 24;
    return isAge || cell.value === 1 || cells[at - 1]?.text === String(cell.value - 1);
  });
}

/** A row that might be a heading row, and the headings without it and with it. */
interface Trial {
  row: Row;
  before: string[];
  after: string[];
}

/** Not a title, nor a line such as "Plant: North". */
function isUpperRow({ row, before, after }: Trial, vocabulary: Vocabulary): boolean {
  const texts = row.cells.map(({ text }) => text);
  const isTitle =
    texts.slice(1).every((text) => text === '') || texts.some((text) => text.includes(':'));
  if (isTitle || !holdsNoData(row, [])) return false;
  const spoilsNone = before.every(
    (each, at) => !vocabulary.knows(each) || vocabulary.knows(after[at] ?? ''),
  );
  const headsAlone = texts.some((text, at) => !before[at] && vocabulary.knows(text));
  const changesMeaning = texts.some((text) => QUALIFIER.test(text) || OTHER_TEST.test(text));
  return spoilsNone || headsAlone || changesMeaning;
}

/** It says more of the columns, and has no name or date where a row of data would. */
function isLowerRow({ row, before, after }: Trial, vocabulary: Vocabulary): boolean {
  if (!holdsNoData(row, after)) return false;
  const matchedBy = (headings: string[]): MatchedColumn[] =>
    matchColumns(vocabulary, headings).matched;
  const worthOf = (headings: string[]): number =>
    matchedBy(headings).reduce((sum, { unit }) => sum + (unit ? 2 : 1), 0);
  const naming = matchedBy(before).filter(({ input }) => input.type !== 'quantity');
  const headsGroup = (at: number): boolean => [before[at], ''].includes(before[at + 1]);
  if (naming.some(({ index }) => !headsGroup(index) && !vocabulary.knows(after[index] ?? '')))
    return false;
  if (worthOf(after) > worthOf(before)) return true;

  const isNameless =
    naming.length > 0 && naming.every(({ index }) => cellAt(row, index).kind === 'blank');
  const addsKnown = row.cells.some(
    ({ text }, at) => text !== '' && (vocabulary.knows(text) || vocabulary.knows(after[at] ?? '')),
  );
  return isNameless && addsKnown;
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
    const before = headingsOf(first, last);
    const isAdjacent = above !== undefined && above.line + 1 === rows[first]?.line;
    if (
      isAdjacent &&
      isUpperRow({ row: above, before, after: headingsOf(first - 1, last) }, vocabulary)
    )
      first -= 1;
    else if (
      below &&
      isLowerRow({ row: below, before, after: headingsOf(first, last + 1) }, vocabulary)
    )
      last += 1;
    else break;
  }

  const headingRows = rows.slice(first, last + 1);
  const isRepeat = (row: Row): boolean =>
    headingRows.some(
      ({ cells }) =>
        cells.every(({ text }, at) => cellAt(row, at).text === text) &&
        cells.length >= row.cells.length,
    );
  return {
    table,
    score: found.score,
    headings: headingsOf(first, last),
    titles: rows.slice(0, first),
    rows: rows.slice(last + 1).filter((row) => !isRepeat(row)),
  };
}
