import type { CalcKind } from './calc-kind';

/** The calculations that judge one piece. */
export const PIECE_CALC_KINDS: CalcKind[] = [];
