import * as z from 'zod/mini';

const hash = z.string().check(z.describe('SHA-256, in hexadecimal.'));
const instant = z.iso.datetime();
const verdict = z.enum(['pass', 'fail', 'incomplete']);

const judgementSchema = z
  .looseObject({ verdict, checks: z.array(z.looseObject({ rule: z.string(), verdict })) })
  .check(z.describe('The verdict, with its input, limits and working.'));

const recordSchema = z.strictObject({
  format: z.number().check(z.int()),
  id: z.uuid(),
  subject: z.string().check(z.describe('The chain: plant:ID, project:ID, pour:ID or piece:ID.')),
  sequence: z.number().check(z.int(), z.describe('Counts from 1 within the chain.')),
  kind: z.string(),
  projectId: z.nullable(z.uuid()),
  author: z.object({ id: z.string(), name: z.string(), role: z.string() }),
  device: z.nullable(z.string()),
  measuredAt: instant,
  receivedAt: instant,
  previousHash: hash,
  salt: z.string(),
  body: z.looseObject({
    data: z
      .looseObject({})
      .check(z.describe('As it was sent, with each quantity as { typed, value }.')),
    judgement: z.optional(judgementSchema),
  }),
  bodyHash: hash,
  hash,
});

/** Describes a `Receipt` for OpenAPI. */
export const receiptSchema = z.strictObject({
  record: recordSchema,
  consequences: z
    .array(recordSchema)
    .check(z.describe('What Castbook wrote because of it, such as a nonconformance.')),
});
