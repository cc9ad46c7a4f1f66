import type { CalcKind } from './calc-kind';
import { curingCalc } from './curing';
import { cylindersCalc } from './cylinders';
import { freshConcreteCalc } from './fresh-concrete';
import { statisticsCalc } from './statistics';
import { stressingCalc } from './stressing';

/** The calculations that judge what a whole pour shares. */
export const POUR_CALC_KINDS: CalcKind[] = [
  stressingCalc,
  freshConcreteCalc,
  curingCalc,
  cylindersCalc,
  statisticsCalc,
];
