import type { CalcKind } from './calc-kind';
import { camberCalc } from './camber';
import { dimensionCalc } from './dimension';

/** The calculations that judge one piece. */
export const PIECE_CALC_KINDS: CalcKind[] = [camberCalc, dimensionCalc];
