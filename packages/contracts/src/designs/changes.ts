import type { Phrase } from '@castbook/engine';
import * as z from 'zod/mini';
import type { TouchedPiece } from '../certificate';
import { flag, text } from '../fields';

/** Lets an import revise the marks and pieces that a project has already. */
export const reviseSchema = z.strictObject({
  retireGone: z.optional(
    flag('Retire what is not in this file', {
      help: 'Leave this unticked if the file holds only a part of the project.',
    }),
  ),
  reason: z.optional(
    text('Reason for the revision', { long: true, help: 'Such as the revision of the drawings.' }),
  ),
});

export type Revise = z.output<typeof reviseSchema>;

export interface Difference {
  title: string;
  /** Both are left out where they are too long to quote, as a pattern of strands is. */
  was?: Phrase;
  now?: Phrase;
}

/** What an imported design does to one mark or piece. */
export interface DesignChange {
  of: 'mark' | 'piece';
  name: string;
  change: 'new' | 'changed' | 'gone';
  differences: Difference[];
  /** The cast pieces that it reaches. */
  touches: TouchedPiece[];
  note?: string;
}

export function isRevision({ change }: DesignChange, revise?: Revise): boolean {
  return change === 'changed' || (change === 'gone' && revise?.retireGone === true);
}
