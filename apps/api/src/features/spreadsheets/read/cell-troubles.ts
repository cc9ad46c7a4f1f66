import { Refusal } from '@castbook/engine';
import type { Cell, CellNote } from '@castbook/readers';
import type { Column } from '../columns';

const NOTHING = /^(-+|–|—|n\/a)$/i;
const ERROR = /^#(DIV\/0!|N\/A|NAME\?|NULL!|NUM!|REF!|VALUE!|SPILL!|CALC!|#{2,})$/;
const MONTH = '(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)';
/** How Excel saves 1-14, 1/2 or 3-45 as text, once it has taken them for dates. */
const SAVED_DATE = new RegExp(`^(\\d\\d?-${MONTH}|${MONTH}-\\d\\d|\\d\\d?/\\d\\d?/\\d{4})$`);
const SAVED_POWER = /^\d(\.\d+)?E\+\d\d$/;
const REMEDY = 'Format the column as Text, and type it again.';

export function isEmpty({ kind, text }: Cell): boolean {
  return kind === 'blank' || (kind === 'text' && NOTHING.test(text));
}

/** Refuses a cell that the spreadsheet has spoiled. Gives a doubt about a name that it may have. */
export function troubleWith(
  cell: Cell,
  notes: CellNote[] | undefined,
  { key, input }: Column,
): string | undefined {
  const { kind, text } = cell;
  if (notes?.includes('formula-without-value')) {
    throw new Refusal(
      key,
      'This is a formula with no saved value. Open the file in your spreadsheet program, and save it again.',
    );
  }
  if (notes?.includes('error') || (kind === 'text' && ERROR.test(text))) {
    throw new Refusal(
      key,
      `This cell shows the spreadsheet error ${text}. Correct it or clear it.`,
    );
  }
  if (['day', 'instant', 'clock'].includes(input.type)) return undefined;

  const isName = input.type === 'text' || input.type === 'reference';
  if (notes?.includes('stored-as-date') || (kind !== 'number' && SAVED_DATE.test(text))) {
    const cause = `This is the date ${text}. Excel turns entries such as 1-14 and 1/2 into dates.`;
    if (isName) return `${cause} If it did so here, format the column as Text and type it again.`;
    throw new Refusal(key, `${cause} ${REMEDY}`);
  }
  if (!isName || kind !== 'number' || !SAVED_POWER.test(text)) return undefined;
  return `Excel may have shortened a long number to ${text}. ${REMEDY}`;
}
