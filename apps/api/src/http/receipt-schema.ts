import * as z from 'zod';

const hash = z.string().describe('SHA-256, in hexadecimal.');
const instant = z.iso.datetime();
const verdict = z.enum(['pass', 'fail', 'incomplete']);

const judgementSchema = z
  .looseObject({ verdict, checks: z.array(z.looseObject({ rule: z.string(), verdict })) })
  .describe('The verdict, with its input, limits and working.');

const recordSchema = z.strictObject({
  format: z.number().int(),
  id: z.uuid(),
  subject: z.string().describe('The chain: plant:ID, project:ID, pour:ID or piece:ID.'),
  sequence: z.number().int().describe('Counts from 1 within the chain.'),
  kind: z.string(),
  projectId: z.uuid().nullable(),
  author: z.object({ id: z.string(), name: z.string(), role: z.string() }),
  device: z.string().nullable(),
  measuredAt: instant,
  receivedAt: instant,
  previousHash: hash,
  salt: z.string(),
  body: z.looseObject({
    data: z.looseObject({}).describe('As it was sent, with each quantity as { typed, value }.'),
    judgement: judgementSchema.optional(),
  }),
  bodyHash: hash,
  hash,
});

/** Describes a `Receipt` for OpenAPI. */
export const receiptSchema = z.strictObject({
  record: recordSchema,
  consequences: z
    .array(recordSchema)
    .describe('What Castbook wrote because of it, such as a nonconformance.'),
});
