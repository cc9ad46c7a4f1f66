import { Refusal, STRAND_SIZES } from '@castbook/engine';
import { textColumn } from '../columns';
import type { CellValue } from '../read/read-cell';

export const GRADE_COLUMN = {
  ...textColumn('grade', 'Strand grade', ['Grade']),
  hint: /^(steel )?(grade|gr)( ksi| mpa)?$/,
};

/** Castbook's sizes include their grade, which mills often list apart. */
export function sizeOfGrade(size?: CellValue, grade?: CellValue): CellValue | undefined {
  if (size === undefined || grade === undefined) return size;
  const isLower = /250|1725/.test(String(grade));
  const graded = String(size).replace(/-250$/, '') + (isLower ? '-250' : '');
  const isKnown = (isLower || /270|1860/.test(String(grade))) && graded in STRAND_SIZES;
  if (isKnown && graded.startsWith(String(size))) return graded;
  throw new Refusal(GRADE_COLUMN.key, `Castbook has no strand of this size in grade "${grade}".`);
}
