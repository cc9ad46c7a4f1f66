import type { Outline, Phrase } from '@castbook/engine';
import * as z from 'zod/mini';
import { attachment, type Field, id, reference, text } from '../fields';
import { type DesignChange, reviseSchema } from './changes';

/** Zipped or once unzipped. The app checks it too, so as not to send a file that would be refused. */
export const MODEL_LIMIT = {
  bytes: 250 * 1024 * 1024,
  advice: 'Export only the precast pieces, or one part of the job at a time.',
};

const shortText = z.string().check(z.maxLength(300));

export const modelRequestSchema = z.strictObject({
  projectId: id(),
  answers: z
    .optional(z.record(shortText, shortText))
    .check(z.describe('By the key of each question of the dry run. A quantity has its unit.')),
  leaveOut: z.optional(z.array(shortText)).check(z.describe('Marks of the model to leave alone.')),
  revise: z.optional(reviseSchema),
  confirmed: z.optional(z.boolean()).check(z.describe('The unlikely values are right.')),
  progressId: z.optional(id()),
});

export type ModelRequest = z.output<typeof modelRequestSchema>;

/** Something that the model does not say, asked once for all the marks that lack it. */
export interface ModelQuestion {
  key: string;
  /** What those marks have in common, such as their class of concrete. */
  about: string;
  field: Omit<Field, 'fields' | 'item'>;
  marks: string[];
  isAnswered: boolean;
}

/** A mark as the model has it. Lengths are in inches, and the weight is in pounds. */
export interface FoundMark {
  name: string;
  pieces: number;
  description?: string;
  concreteClass?: string;
  length?: number;
  width?: number;
  depth?: number;
  weight?: number;
  section?: Outline;
  strands: { x: number; y: number; endY?: number }[];
}

export interface MarkNote {
  mark: string;
  cause: Phrase;
}

export interface ModelReport {
  schema: string;
  exporter?: string;
  marks: FoundMark[];
  warnings: string[];
  questions: ModelQuestion[];
  faults: MarkNote[];
  doubts: MarkNote[];
  /** Empty until every question is answered. */
  changes: DesignChange[];
}

/** The model itself is not kept, since it can be larger than all of a plant's records. */
export const modelImportSchema = z.strictObject({
  projectId: reference('Project', 'project'),
  importId: z.uuid(),
  exporter: z.optional(text('Exported by')),
  modelHash: text('SHA-256 of the model', { max: 64 }),
  /** JSON: what the project's models have said of each mark so far, by the mark's id. */
  reading: attachment('What was read'),
});
