import { asTyped, formatStrandNumbers } from '@castbook/contracts';
import type { StrandGroup } from './groups';
import type { SheetProposal } from './propose-sheets';

const FROM_STRAND = / from \d+$/;
/** Leaves room for " from 123" in a sheet's name. */
const MAX_NAME = 31;

/**
 * The sheet that continues a group with another pack or jack: the same figures, for every strand
 * that is not read yet. Undefined if none is left, or if none is read and the sheet can be corrected.
 */
export function proposeChange({
  id,
  name,
  sheet,
  strands,
}: StrandGroup): SheetProposal | undefined {
  const unread = strands.filter(({ reading }) => !reading).map(({ number }) => number);
  if (unread.length === 0 || unread.length === strands.length) return undefined;
  return {
    ...asTyped(sheet.body.data),
    name: `${name.replace(FROM_STRAND, '').slice(0, MAX_NAME)} from ${unread[0]}`,
    strands: formatStrandNumbers(unread),
    continues: id,
  };
}
