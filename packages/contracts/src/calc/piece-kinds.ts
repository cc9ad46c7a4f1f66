import type { CalcKind } from './calc-kind';
import { camberCalc } from './camber';
import { dimensionCalc } from './dimension';
import { liftingCalc } from './lifting';
import { strutCalc } from './strut';
import { transferCalc } from './transfer';

/** The calculations that judge one piece. */
export const PIECE_CALC_KINDS: CalcKind[] = [
  camberCalc,
  dimensionCalc,
  transferCalc,
  liftingCalc,
  strutCalc,
];
