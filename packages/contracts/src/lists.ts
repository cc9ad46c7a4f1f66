import * as z from 'zod/mini';
import { id, text, withDefault } from './fields';

export const pageQuerySchema = z.object({
  search: z.optional(z.union([z.literal(''), text('Search')])),
  page: withDefault(z.coerce.number().check(z.int(), z.minimum(1), z.maximum(1_000_000)), 1),
  size: withDefault(z.coerce.number().check(z.int(), z.minimum(1), z.maximum(500)), 50),
});

export type PageQuery = z.output<typeof pageQuerySchema>;

/** There is no total, because counting ten years of rows would slow every list. */
export interface Page<Item> {
  items: Item[];
  page: number;
  hasMore: boolean;
}

export const definitionQuerySchema = z.extend(pageQuerySchema, {
  projectId: z.optional(id()),
  retired: z.optional(z.stringbool()).check(z.describe('True lists the retired ones instead.')),
});

export type DefinitionQuery = z.output<typeof definitionQuerySchema>;
