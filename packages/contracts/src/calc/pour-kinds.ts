import type { CalcKind } from './calc-kind';

/** The calculations that judge what a whole pour shares. */
export const POUR_CALC_KINDS: CalcKind[] = [];
