import { CHECKPOINT_FORMAT, type Checkpoint, type RecordHeader } from '@castbook/ledger';
import type { PlantRecord } from '@castbook/records';
import * as z from 'zod/mini';

export const RECORDS_PATH = 'records.jsonl';
export const CHECKPOINT_PATH = 'checkpoint.json';
export const VERIFIER_PATH = 'verify.html';
export const ATTACHMENTS_FOLDER = 'attachments/';

export type WholeRecord = Required<PlantRecord>;

/** A line of `records.jsonl`. Of another project's record it holds only the header. */
export type BundleRecord = WholeRecord | RecordHeader;

export function isWhole(record: BundleRecord): record is WholeRecord {
  return 'body' in record;
}

const hash = z.string().check(z.regex(/^[0-9a-f]{64}$/));
const subject = z.string().check(z.regex(/^(plant|project|pour|piece):/));

// Strict, because a field that no hash covers could say anything.
const headerSchema = z.strictObject({
  format: z.number(),
  id: z.string(),
  subject,
  sequence: z.number(),
  kind: z.string(),
  projectId: z.nullable(z.string()),
  author: z.looseObject({ id: z.string(), name: z.string(), role: z.string() }),
  device: z.nullable(z.string()),
  measuredAt: z.iso.datetime(),
  receivedAt: z.iso.datetime(),
  previousHash: hash,
  bodyHash: hash,
  hash,
});

const wholeSchema = z.extend(headerSchema, {
  salt: z.string(),
  body: z.looseObject({ data: z.looseObject({}) }),
});

const checkpointSchema = z.looseObject({
  format: z.literal(CHECKPOINT_FORMAT),
  plant: z.looseObject({ id: z.string(), name: z.string() }),
  project: z.looseObject({ id: z.string(), code: z.string() }),
  madeAt: z.iso.datetime(),
  chains: z.array(z.looseObject({ subject, length: z.number(), hash })),
  order: hash,
  files: z.record(z.string(), hash),
  publicKey: hash,
  signature: z.string(),
});

export function isRecord(value: unknown): value is BundleRecord {
  return wholeSchema.safeParse(value).success || headerSchema.safeParse(value).success;
}

export function isCheckpoint(value: unknown): value is Checkpoint {
  return checkpointSchema.safeParse(value).success;
}
