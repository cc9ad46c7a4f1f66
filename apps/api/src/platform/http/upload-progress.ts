import type { Actor, LoggerProgress } from '@castbook/contracts';
import { DAY_MS } from '@castbook/engine';
import { Injectable } from '@nestjs/common';
import { Database } from '../database/database';

export type Report = (fraction: number) => void;

const WRITE_EVERY_MS = 250;

/** Kept in the database, because the server that is asked may not be the one at work. */
@Injectable()
export class UploadProgress {
  constructor(private readonly database: Database) {}

  async of(actor: Actor, id: string): Promise<LoggerProgress> {
    const row = await this.database.uploadProgress.findFirst({ where: { id, userId: actor.id } });
    return { fraction: row?.fraction ?? 0 };
  }

  async during<Result>(
    actor: Actor,
    id: string | undefined,
    work: (report: Report) => Promise<Result>,
  ): Promise<Result> {
    if (!id) return work(() => undefined);
    const rows = this.database.uploadProgress;
    const where = { id, userId: actor.id };
    await rows.deleteMany({ where: { startedAt: { lt: new Date(Date.now() - DAY_MS) } } });
    await rows.createMany({ data: [{ ...where, fraction: 0 }], skipDuplicates: true });

    const write = (fraction: number): Promise<unknown> =>
      rows
        .updateMany({ where: { ...where, fraction: { lt: fraction } }, data: { fraction } })
        // Progress that is not written loses nothing.
        .catch(() => undefined);
    let writtenAt = 0;
    const result = await work((fraction) => {
      if (performance.now() - writtenAt < WRITE_EVERY_MS) return;
      writtenAt = performance.now();
      void write(fraction);
    });
    await write(1);
    return result;
  }
}
