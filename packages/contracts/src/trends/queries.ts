import * as z from 'zod';

export const ELONGATION_GROUPINGS = { jack: 'Jack', bed: 'Bed', heat: 'Strand heat' } as const;

export type ElongationGrouping = keyof typeof ELONGATION_GROUPINGS;

export const MOST_TESTS_IN_A_TREND = 300;
export const MOST_POURS_IN_A_TREND = 1000;

export const periodQuerySchema = z.object({
  days: z.coerce.number().int().min(1).max(3660).default(90),
});

export const elongationQuerySchema = periodQuerySchema.extend({
  by: z.enum(['jack', 'bed', 'heat']).default('jack'),
});

export const strengthQuerySchema = z.object({
  /** The mix last cast, unless given. */
  mixId: z.uuid().optional(),
  tests: z.coerce.number().int().min(3).max(MOST_TESTS_IN_A_TREND).default(30),
});

export type PeriodQuery = z.output<typeof periodQuerySchema>;
export type ElongationQuery = z.output<typeof elongationQuerySchema>;
export type StrengthQuery = z.output<typeof strengthQuerySchema>;
