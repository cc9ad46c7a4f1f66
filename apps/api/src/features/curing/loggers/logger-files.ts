import {
  type Actor,
  type ImportedPour,
  type LoggerFileAnswers,
  type LoggerImport,
  type LoggerImportRequest,
  type LoggerPreview,
  type LoggerPreviewRequest,
  type PackedReadings,
  Problem,
} from '@castbook/contracts';
import { Series } from '@castbook/engine';
import { FILE_LIMITS } from '@castbook/readers';
import {
  channelKey,
  cureChannelsOf,
  cureLogKind,
  cureVerdictOf,
  planOf,
  readingsOf,
} from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import { Attachments } from '../../../ledger/attachments';
import type { LedgerTransaction } from '../../../ledger/ledger-transaction';
import { Recorder } from '../../../ledger/recorder';
import { Database } from '../../../platform/database/database';
import { freeMemoryAfter } from '../../../platform/free-memory';
import { type Report, UploadProgress } from '../../../platform/http/upload-progress';
import { WorkerPool } from '../../../platform/workers/worker-pool';
import { isOnePoursFile, nothingInWindow, planImport, type PourShares } from './import-plan';
import { type KnownLogger, knownLoggers, rememberLogger } from './known-loggers';
import { newReadings } from './new-readings';
import { poursDuring } from './pour-windows';
import { previewOfChannel, spanOfChannels } from './preview';
import type { ReadFile, ReadJob } from './read.worker';

interface Original {
  originalHash: string;
  original?: string;
}

/** Reading is about this share of an import's time. */
const READING_SHARE = 0.5;
const MAX_WAITING = 8;

/** Previews and imports logger files. Nothing is kept between the two, so any server can do either. */
@Injectable()
export class LoggerFiles {
  private readonly reader = new WorkerPool<ReadJob, ReadFile>('curing/loggers/read', {
    memoryLimitMb: FILE_LIMITS.workerMemoryMb,
  });

  constructor(
    private readonly database: Database,
    private readonly recorder: Recorder,
    private readonly attachments: Attachments,
    private readonly progress: UploadProgress,
  ) {}

  preview(actor: Actor, bytes: Uint8Array, request: LoggerPreviewRequest): Promise<LoggerPreview> {
    const { answers = {}, progressId } = request;
    return this.progress.during(actor, progressId, async (report) => {
      const { read, known } = await this.read(actor, bytes, answers, report);
      const recalled = Object.entries(known?.answers ?? {}).filter(([name]) => !(name in answers));
      return {
        channels: read.channels.map((channel) => previewOfChannel(channel, known)),
        warnings: read.warnings,
        leftOut: read.leftOut,
        serialNumber: read.serialNumber,
        recalled: Object.fromEntries(recalled),
        zone: read.usedZone
          ? (answers.zone ?? known?.answers.zone ?? actor.plant.timeZone)
          : undefined,
        pours: await poursDuring(this.database, actor.plant.id, spanOfChannels(read.channels)),
      };
    });
  }

  /** Every pour gets its readings, or none does. Sending it again adds nothing. */
  import(actor: Actor, bytes: Uint8Array, request: LoggerImportRequest): Promise<LoggerImport> {
    const size = bytes.length;
    return this.share(actor, bytes, request).finally(() => freeMemoryAfter(size));
  }

  private share(
    actor: Actor,
    bytes: Uint8Array,
    request: LoggerImportRequest,
  ): Promise<LoggerImport> {
    const plantId = actor.plant.id;
    return this.progress.during(actor, request.progressId, async (report) => {
      const whileReading: Report = (fraction) => report(fraction * READING_SHARE);
      const { read, known } = await this.read(actor, bytes, request.answers ?? {}, whileReading);

      return this.recorder.transaction(actor, async (ledger) => {
        const plan = await planImport(ledger, read, request.channels);
        await this.attachments.store(plantId, read.bytes, 'application/octet-stream', ledger.db);
        const original = {
          originalHash: read.hash,
          original: isOnePoursFile(read, plan) ? read.hash : undefined,
        };
        const pours: ImportedPour[] = [];
        for (const pour of plan) {
          pours.push(await this.give(ledger, pour, original));
          report(READING_SHARE + ((1 - READING_SHARE) * pours.length) / plan.length);
        }
        await rememberLogger(ledger.db, plantId, read, request, known);
        return { pours: pours.sort((a, b) => a.name.localeCompare(b.name)) };
      });
    });
  }

  private async give(
    ledger: LedgerTransaction,
    pour: PourShares,
    original: Original,
  ): Promise<ImportedPour> {
    const { file, shares } = pour;
    const counts = { added: 0, repeated: 0 };
    const channels: object[] = [];
    const bulk: Record<string, PackedReadings> = {};
    for (const { source, window, ...use } of shares) {
      const key = channelKey(use.channel, use.placement);
      const had = cureChannelsOf(file).find(
        (each) => channelKey(each.name, each.placement) === key,
      );
      const known = had ? readingsOf(file, had) : Series.EMPTY;
      const { packed, repeated } = newReadings(source, window, known);
      counts.repeated += repeated;
      if (!packed) continue;
      counts.added += packed.values.length;
      const json = Buffer.from(JSON.stringify(packed));
      const { hash } = await this.attachments.store(
        file.plant.id,
        json,
        'application/json',
        ledger.db,
      );
      channels.push({ ...use, readings: hash });
      bulk[hash] = packed;
    }
    if (counts.added + counts.repeated === 0) throw nothingInWindow(pour);

    if (channels.length > 0) {
      const data = { source: 'logger', channels, ...original };
      await ledger.supply(file.id, bulk);
      await ledger.add({ id: randomUUID(), kind: cureLogKind.name, pourId: file.id, data });
    }
    const verdict = cureVerdictOf(await ledger.file(file.id))?.body.judgement?.verdict;
    return { id: file.id, name: planOf(file).name, ...counts, verdict };
  }

  /** The bytes move to the worker, and come back in what it has read. */
  private async read(
    { plant }: Actor,
    bytes: Uint8Array,
    answers: LoggerFileAnswers,
    report: Report,
  ): Promise<{ read: ReadFile; known?: KnownLogger }> {
    const loggers = await knownLoggers(this.database, plant.id);
    const known = Object.fromEntries([...loggers].map(([print, each]) => [print, each.answers]));
    if (this.reader.waiting >= MAX_WAITING) {
      throw new Problem('throttled', 'Several other files are being read. Try again in a minute.');
    }

    // A small buffer is a view of Node's shared pool, which cannot be moved.
    const own = bytes.byteLength === bytes.buffer.byteLength ? bytes : new Uint8Array(bytes);
    const read = await this.reader.run(
      { bytes: own, answers, known, plantZone: plant.timeZone },
      { onProgress: report, buffers: [own.buffer as ArrayBuffer] },
    );
    return { read, known: loggers.get(read.fingerprint) };
  }
}
