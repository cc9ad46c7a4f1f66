import { randomUUID } from 'node:crypto';
import { DAY_MS } from '@castbook/engine';
import { type ChainHead, EMPTY_CHAIN, hashRecord, type Subject } from '@castbook/ledger';
import type { Client } from 'pg';
import { sha256 } from '../../../api/src/platform/hash';
import { copyInto } from '../support/copy';
import { projectCode } from './model-project';
import type { Model } from './read-model';
import type { Replacements } from './stencil';

const NULL = String.raw`\N`;

const LEDGER = `"LedgerEntry" (id, "plantId", "pourId", format, subject, sequence, kind, "projectId",
  author, device, "measuredAt", "receivedAt", "previousHash", salt, body, "bodyHash", hash)`;

interface Copy {
  replacements: Replacements;
  /** The JSON of each channel's readings, by its hash. */
  attachments: Map<string, string>;
}

function line(...cells: (string | number | null)[]): string {
  return `${cells.map((cell) => cell ?? NULL).join('\t')}\n`;
}

function daysIn({ records, lists }: Model): Set<string> {
  const stencils = [...records.flatMap(({ body, times }) => [body, times]), ...lists.values()];
  return new Set(stencils.flatMap((stencil) => stencil.days));
}

function copyOf(model: Model, days: Set<string>, number: number, nextNumber: () => number): Copy {
  const earlierMs = model.daysEarlier(number) * DAY_MS;
  const replacements: Replacements = new Map([
    [projectCode(0), projectCode(number)],
    [projectCode(0).toLowerCase(), projectCode(number).toLowerCase()],
  ]);
  for (const { row } of model.records) replacements.set(row.id, randomUUID());
  for (const old of model.nonconformanceNumbers) replacements.set(`<${old}>`, `${nextNumber()}`);
  for (const day of days) {
    replacements.set(day, new Date(Date.parse(day) - earlierMs).toISOString().slice(0, 10));
  }

  const attachments = new Map<string, string>();
  for (const [hash, readings] of model.readings) {
    const [first = 0, ...steps] = readings.steps;
    const json = JSON.stringify({ ...readings, steps: [first - earlierMs, ...steps] });
    replacements.set(hash, sha256(json));
    if (!model.storedHashes.has(sha256(json))) attachments.set(sha256(json), json);
    model.storedHashes.add(sha256(json));
  }
  return { replacements, attachments };
}

/** Every chain of a copy is new, and is hashed from its start. */
function ledgerOf(model: Model, { replacements }: Copy): string {
  const heads = new Map<Subject, ChainHead>();
  const copied = (id: string | null): string | null => id && (replacements.get(id) ?? id);
  const lines = model.records.map(({ row, ...stencils }) => {
    const subject = stencils.subject.fill(replacements) as Subject;
    const [measuredAt = '', receivedAt = ''] = stencils.times.fill(replacements).split(' ');
    const body = stencils.body.fill(replacements);
    const head = heads.get(subject) ?? EMPTY_CHAIN;
    const [id, projectId] = [copied(row.id) ?? '', copied(row.projectId)];
    const bodyHash = sha256(`{"body":${body},"salt":"${row.salt}"}`);
    const [sequence, previousHash] = [head.length + 1, head.hash];
    const place = { id, projectId, subject, sequence, previousHash };
    const hash = hashRecord({ ...row, ...place, measuredAt, receivedAt, bodyHash }, sha256);
    heads.set(subject, { length: sequence, hash });

    const where = [id, row.plantId, copied(row.pourId), row.format, subject, sequence];
    const what = [row.kind, projectId, JSON.stringify(row.author), row.device];
    const content = [row.salt, body.replaceAll('\\', '\\\\'), bodyHash, hash];
    return line(...where, ...what, measuredAt, receivedAt, previousHash, ...content);
  });
  return lines.join('');
}

function* textOf(copies: Copy[], text: (copy: Copy) => string): Iterable<string> {
  for (const copy of copies) yield text(copy);
}

/** Adds copies of the model project, under these numbers. */
export async function copyProjects(db: Client, model: Model, numbers: number[]): Promise<void> {
  const plantId = model.records[0]?.row.plantId ?? '';
  const needed = numbers.length * model.nonconformanceNumbers.length;
  const { rows } = await db.query(
    `UPDATE "Plant" SET "nonconformanceCount" = "nonconformanceCount" + $1 WHERE id = $2
      RETURNING "nonconformanceCount" AS last`,
    [needed, plantId],
  );
  let taken = rows[0].last - needed;
  const days = daysIn(model);
  const copies = numbers.map((number) => copyOf(model, days, number, () => ++taken));
  const load = (target: string, text: (copy: Copy) => string): Promise<void> =>
    copyInto(db, target, textOf(copies, text));
  const eachFile = (text: (hash: string, json: string) => string) => (copy: Copy) =>
    [...copy.attachments].map(([hash, json]) => text(hash, json)).join('');

  await load(LEDGER, (copy) => ledgerOf(model, copy));
  await load(
    '"Attachment" ("plantId", hash, "mediaType", size)',
    eachFile((hash, json) => line(plantId, hash, 'application/json', json.length)),
  );
  await load(
    '"AttachmentChunk" ("plantId", hash, index, bytes)',
    eachFile((hash, json) => line(plantId, hash, 0, json)),
  );
  for (const [table, rowsOfList] of model.lists) {
    await load(`"${table}"`, (copy) => rowsOfList.fill(copy.replacements));
  }
}
