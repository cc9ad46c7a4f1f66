import * as z from 'zod/mini';
import { withDefault } from '../fields';

export const ELONGATION_GROUPINGS = { jack: 'Jack', bed: 'Bed', heat: 'Strand heat' } as const;

export type ElongationGrouping = keyof typeof ELONGATION_GROUPINGS;

export const MAX_TESTS_IN_A_TREND = 300;
export const MAX_POURS_IN_A_TREND = 1000;

export const periodQuerySchema = z.object({
  days: withDefault(z.coerce.number().check(z.int(), z.minimum(1), z.maximum(3660)), 90),
});

export const elongationQuerySchema = z.extend(periodQuerySchema, {
  by: withDefault(z.enum(['jack', 'bed', 'heat']), 'jack'),
});

export const strengthQuerySchema = z.object({
  /** The mix last cast, unless given. */
  mixId: z.optional(z.uuid()),
  tests: withDefault(
    z.coerce.number().check(z.int(), z.minimum(3), z.maximum(MAX_TESTS_IN_A_TREND)),
    30,
  ),
});

export type PeriodQuery = z.output<typeof periodQuerySchema>;
export type ElongationQuery = z.output<typeof elongationQuerySchema>;
export type StrengthQuery = z.output<typeof strengthQuerySchema>;
