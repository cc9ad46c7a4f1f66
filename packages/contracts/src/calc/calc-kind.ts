import { SPECIFICATION_NAMES, type Findings, type Verdict } from '@castbook/engine';
import * as z from 'zod/mini';
import { choice, list } from '../fields';

export interface CalcResult extends Findings {
  verdict?: Verdict;
}

/** One `KIND` of `castbook calc` and of `POST /api/v1/calc/KIND`. */
export interface CalcKind<Schema extends z.ZodMiniType = z.ZodMiniType> {
  name: string;
  summary: string;
  schema: Schema;
  run(input: z.output<Schema>): CalcResult;
}

export function defineCalcKind<Schema extends z.ZodMiniType>(
  kind: CalcKind<Schema>,
): CalcKind<Schema> {
  return kind;
}

/** The `spec` field of a kind that judges. Pass it to `builtInLimits`. */
export const specField = z.optional(
  list('Specifications', choice('Specification', SPECIFICATION_NAMES)),
);
