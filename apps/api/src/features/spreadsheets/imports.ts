import {
  type Actor,
  IMPORT_PERMISSIONS,
  type ImportName,
  type ImportReport,
  type ImportRequest,
  may,
  Problem,
  ROLE_NAMES,
  type RowNote,
} from '@castbook/contracts';
import { formatPhrase } from '@castbook/engine';
import { FILE_LIMITS, type OutputTable } from '@castbook/readers';
import { spreadsheetImportKind } from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { Attachments } from '../../ledger/attachments';
import type { LedgerTransaction } from '../../ledger/ledger-transaction';
import { Recorder } from '../../ledger/recorder';
import { Database } from '../../platform/database/database';
import { type Report, UploadProgress } from '../../platform/http/upload-progress';
import { WorkerPool } from '../../platform/workers/worker-pool';
import { DesignUpdate } from '../definitions/design-update';
import { ImportRun } from './import-run';
import { importerFor, IMPORTERS } from './importers';
import { layoutToRemember, readAsBefore, type Reading, rememberedFor } from './layout-memory';
import { previewOfRows } from './preview';
import type { ReadJob, ReadSheet, SheetLayout } from './read/read-sheet';
import { templateOf } from './template';

export interface Upload {
  name: ImportName;
  bytes: Uint8Array;
  request: ImportRequest;
  isDryRun: boolean;
}

/** Reading is about this share of an import's time. */
const READING_SHARE = 0.3;
const MAX_AT_ONCE = 3;

function blankReport(layout: SheetLayout): Omit<ImportReport, 'changes'> {
  return {
    ...layout,
    questions: [...layout.questions],
    leftOut: [...layout.leftOut],
    faults: { count: 0, first: [] },
    doubts: { count: 0, first: [] },
    added: 0,
    repeated: 0,
    outcomes: [...layout.outcomes],
  };
}

function sortNotes({ faults, doubts, sheetsRead }: ImportReport): void {
  const orderOf = (note: RowNote): number => sheetsRead.indexOf(note.sheet ?? '');
  for (const { first } of [faults, doubts]) {
    first.sort((a, b) => orderOf(a) - orderOf(b) || a.line - b.line);
  }
}

/** Why the file cannot go in as it is. */
function obstacleTo(
  report: ImportReport,
  actor: Actor,
  request: ImportRequest,
): Problem | undefined {
  const display = { units: actor.units, timeZone: actor.plant.timeZone };
  const inWords = ({ sheet, line, field, cause }: RowNote): string => {
    const place = sheet === undefined ? `Line ${line}` : `Line ${line} of "${sheet}"`;
    return `Nothing was imported. ${place}, ${field}: ${formatPhrase(cause, display)}`;
  };
  const [[question], [fault], [doubt]] = [
    report.questions,
    report.faults.first,
    report.doubts.first,
  ];
  if (question) return new Problem('refused', question.message, { field: question.name });
  if (fault)
    return new Problem('refused', `${inWords(fault)} A dry run lists every bad row.`, {
      field: 'file',
    });
  if (doubt && !request.confirmed)
    return new Problem('doubted', inWords(doubt), { field: 'confirmed' });
  return undefined;
}

const reader = new WorkerPool<ReadJob, ReadSheet>('spreadsheets/read/read', {
  memoryLimitMb: FILE_LIMITS.workerMemoryMb,
});

/** Nothing is kept between a dry run and its import, so any server can do either. */
@Injectable()
export class Imports {
  private running = 0;

  constructor(
    private readonly database: Database,
    private readonly recorder: Recorder,
    private readonly attachments: Attachments,
    private readonly progress: UploadProgress,
  ) {}

  async template({ plant, units }: Actor, name: ImportName): Promise<OutputTable> {
    return templateOf(name, await importerFor(this.database, plant.id, name), units);
  }

  async run(actor: Actor, upload: Upload): Promise<ImportReport> {
    if (!may(actor.role, IMPORT_PERMISSIONS[upload.name])) {
      throw new Problem('forbidden', `This is not open to the role ${ROLE_NAMES[actor.role]}.`);
    }
    if (this.running >= MAX_AT_ONCE) {
      throw new Problem('throttled', 'Several other files are being read. Try again in a minute.');
    }
    this.running += 1;
    try {
      return await this.progress.during(actor, upload.request.progressId, async (onProgress) => {
        const { sheet, request } = await this.read(actor, upload, (part) =>
          onProgress(part * READING_SHARE),
        );
        return this.write(actor, { ...upload, request }, sheet, (part) =>
          onProgress(READING_SHARE + part * (1 - READING_SHARE)),
        );
      });
    } finally {
      this.running -= 1;
    }
  }

  /** Gives the request too, with whatever was remembered for it. */
  private async read({ plant }: Actor, upload: Upload, onProgress: Report): Promise<Reading> {
    const { name, bytes } = upload;
    const { columns, needs, maxRows, remembers } = await importerFor(this.database, plant.id, name);
    const read = (request: ImportRequest): Promise<ReadSheet> =>
      reader.run({ bytes, columns, needs, maxRows, request }, { onProgress });
    const memory = upload.request.memory ?? (remembers ? 'use' : 'off');
    const request = { ...upload.request, memory };
    const first = { request, sheet: await read(request) };
    if (memory !== 'use') return first;
    const before = await rememberedFor(this.database, plant.id, name, first.sheet.layout.headings);
    return before ? readAsBefore(first, before, read) : first;
  }

  private write(
    actor: Actor,
    upload: Upload,
    sheet: ReadSheet,
    onProgress: Report,
  ): Promise<ImportReport> {
    const work = (ledger: LedgerTransaction): Promise<ImportReport> =>
      this.take(ledger, actor, upload, sheet, onProgress);
    return upload.isDryRun
      ? this.recorder.rehearse(actor, work)
      : this.recorder.transaction(actor, work);
  }

  private async take(
    ledger: LedgerTransaction,
    actor: Actor,
    { name, bytes, request, isDryRun }: Upload,
    sheet: ReadSheet,
    onProgress: Report,
  ): Promise<ImportReport> {
    const { attachments } = this;
    const update = new DesignUpdate(ledger, actor, request.revise);
    const report = { ...blankReport(sheet.layout), changes: update.changes };
    const { filled, rows } = sheet;
    const run = new ImportRun({
      actor,
      request,
      ledger,
      attachments,
      report,
      update,
      filled,
      onProgress,
    });
    if (report.questions.length === 0) {
      // So that of two imports of one file, the second sees the first.
      const lock = `import ${name} ${actor.plant.id}`;
      await ledger.db.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${lock}, 0))`;
      for (const { line, doubts } of rows) {
        doubts?.forEach(({ field, message }) => run.doubt(line, { field, question: [message] }));
      }
      await IMPORTERS[name].take(rows, run);
    }
    sortNotes(report);
    if (isDryRun) {
      const preview =
        report.questions.length > 0 ? undefined : (report.preview ?? previewOfRows(sheet));
      return { ...report, preview };
    }

    const obstacle = obstacleTo(report, actor, request) ?? update.obstacle;
    if (obstacle) throw obstacle;
    const taken = report.added + update.revisions;
    if (taken > 0) {
      const { hash } = await attachments.store(
        actor.plant.id,
        bytes,
        'application/octet-stream',
        ledger.db,
      );
      const layout = layoutToRemember(request, report);
      const data = { of: name, originalHash: hash, importId: run.id, rows: taken, layout };
      await ledger.add({ id: run.id, kind: spreadsheetImportKind.name, data });
    }
    return { ...report, preview: undefined };
  }
}
