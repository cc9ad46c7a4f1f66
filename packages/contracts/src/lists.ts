import * as z from 'zod';
import { id, text } from './fields';

export const pageQuerySchema = z.object({
  search: z.union([z.literal(''), text('Search')]).optional(),
  page: z.coerce.number().int().min(1).max(1_000_000).default(1),
  size: z.coerce.number().int().min(1).max(500).default(50),
});

export type PageQuery = z.output<typeof pageQuerySchema>;

/** There is no total, because counting ten years of rows would slow every list. */
export interface Page<Item> {
  items: Item[];
  page: number;
  hasMore: boolean;
}

export const definitionQuerySchema = pageQuerySchema.extend({
  projectId: id().optional(),
  retired: z.stringbool().optional().describe('True lists the retired ones instead.'),
});

export type DefinitionQuery = z.output<typeof definitionQuerySchema>;
