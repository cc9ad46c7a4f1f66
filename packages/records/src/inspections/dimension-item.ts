import type { ToleranceItem } from '@castbook/engine';

/** A line of a piece's inspection sheet. Its `place` is what an entry gives as `part`. */
export interface DimensionItem extends ToleranceItem {
  /** The ship gate needs it. Any other is judged only if it is measured. */
  isRequired: boolean;
  /** The name of the mark's plate, insert, opening or haunch that it measures. */
  feature?: string;
}
