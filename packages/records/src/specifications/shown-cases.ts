import { hasBound, needsConfirming } from '@castbook/engine';
import type { LimitCase } from './governing';

/** The filter of a project's limits, on the screen and in their export. */
export function isCaseShown({ limits }: LimitCase, shown: string | undefined): boolean {
  if (shown === 'unconfirmed') return limits.some(needsConfirming);
  if (shown === 'override') return limits.some(({ mark }) => mark === 'override');
  return shown !== 'open' || !limits.some(hasBound);
}
