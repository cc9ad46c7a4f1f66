import { DIMENSION_RULES, type DimensionRuleId } from '@castbook/engine';
import * as z from 'zod/mini';
import { choice, measure, reference, text } from '../fields';

/** When dimensions are inspected: in the form, once stripped, and at the site. */
export type InspectionStage = 'pre-pour' | 'release' | 'erection';

/** These are read with the camber, on its own screen. */
const WITH_CAMBER = ['product.camber', 'product.sweep', 'product.differential-camber'];

export function isInspectedAt(stage: InspectionStage, rule: DimensionRuleId): boolean {
  return DIMENSION_RULES[rule].stages.includes(stage) && !WITH_CAMBER.includes(rule);
}

function namesAt(stage: InspectionStage): Record<DimensionRuleId, string> {
  const ids = (Object.keys(DIMENSION_RULES) as DimensionRuleId[]).filter((id) =>
    isInspectedAt(stage, id),
  );
  const names = ids.map((id) => [id, DIMENSION_RULES[id].title]);
  return Object.fromEntries(names) as Record<DimensionRuleId, string>;
}

function schemaAt(stage: InspectionStage) {
  return z.strictObject({
    pieceId: reference('Piece', 'piece'),
    rule: choice('Dimension', namesAt(stage)),
    part: z.optional(text('Part', { max: 60, help: 'As the sheet names it, such as Top flange.' })),
    location: z.optional(text('Where', { max: 60, help: 'Such as the live end, or midspan.' })),
    nominal: z.optional(
      measure('On the drawings', 'in', {
        sign: 'any',
        help: 'Where the mark does not give it. Use 0 if you measure the departure itself.',
      }),
    ),
    measured: measure('Measured', 'in', { sign: 'any' }),
    note: z.optional(text('Note', { long: true })),
  });
}

export const formDimensionSchema = schemaAt('pre-pour');
export const dimensionSchema = schemaAt('release');
export const erectionCheckSchema = schemaAt('erection');
