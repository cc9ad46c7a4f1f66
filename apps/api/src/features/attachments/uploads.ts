import {
  type Actor,
  Problem,
  type StorageUse,
  type StoredAttachment,
  UNNAMED_UPLOAD_DAYS,
} from '@castbook/contracts';
import { DAY_MS, formatNumber, HOUR_MS } from '@castbook/engine';
import { filesBoundBy, kindNamed } from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { Attachments } from '../../ledger/attachments';
import type { Written } from '../../ledger/ledger-transaction';
import { Recorder } from '../../ledger/recorder';
import { Clock } from '../../platform/clock';
import { Config } from '../../platform/config';
import { Database, type Prisma, type Queries } from '../../platform/database/database';
import { sha256 } from '../../platform/hash';
import { Jobs } from '../../platform/jobs/jobs';
import { mediaTypeOf } from './media-type';
import { sweepUploads } from './sweep-uploads';

const DEFAULT_UPLOAD_QUOTA_MB = 500;
const MB = 1e6;

/** A tablet takes this code to mean that only the one entry must wait, and sends the rest. */
function overQuota(message: string): Problem {
  return new Problem('too-large', message, { field: 'file' });
}

async function bytesOf(db: Queries, where: Prisma.AttachmentWhereInput): Promise<number> {
  return (await db.attachment.aggregate({ where, _sum: { size: true } }))._sum.size ?? 0;
}

async function noteNamed({ plantId, records }: Written, db: Queries): Promise<void> {
  const named = records.flatMap(({ kind, body }) => filesBoundBy(kindNamed(kind), body.data));
  if (named.length === 0) return;
  await db.upload.deleteMany({ where: { plantId, hash: { in: named.map(({ hash }) => hash) } } });
}

/** Files that arrive ahead of their records: how many may wait, and for how long. */
@Injectable()
export class Uploads {
  constructor(
    private readonly database: Database,
    private readonly attachments: Attachments,
    private readonly config: Config,
    private readonly clock: Clock,
    recorder: Recorder,
    jobs: Jobs,
  ) {
    recorder.onWrite(noteNamed);
    // Hourly, because many a plant's server is off at night.
    jobs.schedule('sweep-uploads', '40 * * * *', () => this.sweep());
  }

  /** A file that the plant has already is never refused, and its time starts again. */
  take(actor: Actor, bytes: Buffer, isOnlyCopy: boolean): Promise<StoredAttachment> {
    const stored = { hash: sha256(bytes), mediaType: mediaTypeOf(bytes), size: bytes.length };
    const key = { plantId: actor.plant.id, hash: stored.hash };
    const sent = { uploadedAt: this.clock.now(), ...(isOnlyCopy && { isOnlyCopy }) };
    return this.database.$transaction(async (db) => {
      // One person's uploads take turns, so that many at once cannot all fit in the same room.
      await db.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${`uploads ${actor.id}`}, 0))`;
      if (!(await this.attachments.hold(key.plantId, key.hash, db))) {
        await this.refuseOverQuota(db, actor, bytes.length);
        await this.attachments.store(key.plantId, bytes, stored.mediaType, db);
        const data = { ...key, ...sent, userId: actor.id };
        await db.upload.createMany({ data, skipDuplicates: true });
      }
      await db.upload.updateMany({ where: key, data: sent });
      return stored;
    });
  }

  sweep(): Promise<void> {
    const before = new Date(this.clock.now().getTime() - UNNAMED_UPLOAD_DAYS * DAY_MS);
    return this.database.$transaction((db) => sweepUploads(db, before), {
      isolationLevel: 'ReadCommitted',
      timeout: HOUR_MS,
    });
  }

  async storageOf(plantId: string): Promise<StorageUse> {
    const { database } = this;
    const { storageQuotaMb } = this.config;
    return {
      files: await database.attachment.count({ where: { plantId } }),
      bytes: await bytesOf(database, { plantId }),
      unnamedFiles: await database.upload.count({ where: { plantId } }),
      unnamedBytes: await bytesOf(database, { plantId, upload: { isNot: null } }),
      quotaBytes: storageQuotaMb ? storageQuotaMb * MB : undefined,
    };
  }

  private async refuseOverQuota(db: Queries, actor: Actor, size: number): Promise<void> {
    const { uploadQuotaMb = DEFAULT_UPLOAD_QUOTA_MB, storageQuotaMb } = this.config;
    const plantId = actor.plant.id;
    // Only the last day counts, so that nobody is shut out until their mistakes are swept away.
    const dayAgo = new Date(this.clock.now().getTime() - DAY_MS);
    const upload = { userId: actor.id, uploadedAt: { gt: dayAgo } };
    if (uploadQuotaMb && (await bytesOf(db, { plantId, upload })) + size > uploadQuotaMb * MB) {
      throw overQuota(
        `One person may upload ${formatNumber(uploadQuotaMb, 0)} MB a day that is not yet saved ` +
          'with a record, and this file would go over that. Send it again tomorrow, or ask ' +
          'your administrator to raise the upload quota.',
      );
    }
    if (storageQuotaMb && (await bytesOf(db, { plantId })) + size > storageQuotaMb * MB) {
      throw overQuota(
        `This plant may store ${formatNumber(storageQuotaMb, 0)} MB of files, and this one would ` +
          'go over that. Ask your administrator to raise the storage quota, then send it again.',
      );
    }
  }
}
