import { Refusal } from '@castbook/engine';
import { parse } from '../fields';
import type { CalcKind, CalcResult } from './calc-kind';
import { gradationCalc } from './gradation';
import { lengthCalc } from './length';
import { PIECE_CALC_KINDS } from './piece-kinds';
import { POUR_CALC_KINDS } from './pour-kinds';
import { errorOf, tidyInput } from './script-input';

export const CALC_KINDS: CalcKind[] = [
  lengthCalc,
  ...POUR_CALC_KINDS,
  ...PIECE_CALC_KINDS,
  gradationCalc,
];

export type CalcAnswer = CalcResult | { error: { field: string; message: string } };

function answer(kind: CalcKind, input: unknown): CalcAnswer {
  try {
    const { verdict, values, checks, working, warnings } = kind.run(
      parse(kind.schema, tidyInput(input)),
    );
    return { verdict, values, checks, working, warnings };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { error: errorOf(error) };
  }
}

/** Judges one input, or each of an array. A refusal spoils no other entry. */
export function runCalc(kind: CalcKind, input: unknown): CalcAnswer | CalcAnswer[] {
  return Array.isArray(input) ? input.map((each) => answer(kind, each)) : answer(kind, input);
}
