import {
  type Actor,
  type FoundMark,
  type MarkNote,
  type ModelReport,
  type ModelRequest,
  Problem,
} from '@castbook/contracts';
import { formatPhrase } from '@castbook/engine';
import type { DesignFile, DesignMark } from '@castbook/readers';
import { modelImportKind, projectKind } from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import { Attachments } from '../../ledger/attachments';
import type { LedgerTransaction } from '../../ledger/ledger-transaction';
import { Recorder } from '../../ledger/recorder';
import { lockDefinitions } from '../../ledger/write-definition';
import { type Report, UploadProgress } from '../../platform/http/upload-progress';
import { DefinitionLists } from '../definitions/definition-lists';
import { DesignUpdate } from '../definitions/design-update';
import { loadDesign } from './load-design';
import { type Model, ModelReader } from './model-reader';
import { ModelWriter } from './model-writer';
import { type ImportPlan, planImport } from './plan-import';
import type { Reading } from './plan-marks';

export interface ModelUpload {
  bytes: Uint8Array;
  request: ModelRequest;
  isDryRun: boolean;
}

/** Reading is about this share of an import's time. */
const READING_SHARE = 0.6;

function foundMarkOf(mark: DesignMark): FoundMark {
  const { name, description, concreteClass, length, width, depth, weight, section } = mark;
  const strands = (mark.strandGroups ?? []).flatMap((group) => group.strands);
  const pieces = mark.pieces.length;
  return {
    name,
    pieces,
    description,
    concreteClass,
    length,
    width,
    depth,
    weight,
    section,
    strands,
  };
}

function blankReport(file: DesignFile, { questions, warnings }: ImportPlan): ModelReport {
  return {
    schema: file.schema,
    exporter: file.exporter,
    marks: file.marks.map(foundMarkOf),
    warnings: [...file.warnings, ...warnings],
    questions,
    faults: [],
    doubts: [],
    changes: [],
  };
}

/** Why the model cannot go in as it is. */
function obstacleTo(report: ModelReport, actor: Actor, request: ModelRequest): Problem | undefined {
  const display = { units: actor.units, timeZone: actor.plant.timeZone };
  const inWords = ({ mark, cause }: MarkNote): string =>
    `Nothing was imported. ${mark}: ${formatPhrase(cause, display)}`;
  const open = report.questions.find(({ isAnswered }) => !isAnswered);
  const [[fault], [doubt]] = [report.faults, report.doubts];
  if (open) {
    const message = `The model leaves "${open.key}" open. A dry run lists every question.`;
    return new Problem('refused', message, { field: 'answers' });
  }
  if (fault) return new Problem('refused', inWords(fault), { field: 'file' });
  if (doubt && !request.confirmed) return new Problem('doubted', inWords(doubt), { field: 'file' });
  return undefined;
}

/** A model's marks and pieces go into a project all together, or not at all. */
@Injectable()
export class ModelImports {
  constructor(
    private readonly recorder: Recorder,
    private readonly attachments: Attachments,
    private readonly definitions: DefinitionLists,
    private readonly reader: ModelReader,
    private readonly progress: UploadProgress,
  ) {}

  async run(actor: Actor, { bytes, request, isDryRun }: ModelUpload): Promise<ModelReport> {
    await this.definitions.detail(actor, request.projectId, projectKind);
    return this.progress.during(actor, request.progressId, async (onProgress) => {
      const model = await this.reader.read(bytes, (part) => onProgress(part * READING_SHARE));
      const onWritten: Report = (part) => onProgress(READING_SHARE + part * (1 - READING_SHARE));
      const work = (ledger: LedgerTransaction): Promise<ModelReport> =>
        this.write(ledger, actor, { model, request, isDryRun }, onWritten);
      return isDryRun
        ? this.recorder.rehearse(actor, work)
        : this.recorder.transaction(actor, work);
    });
  }

  private async write(
    ledger: LedgerTransaction,
    actor: Actor,
    { model, request, isDryRun }: Omit<ModelUpload, 'bytes'> & { model: Model },
    onProgress: Report,
  ): Promise<ModelReport> {
    const [plantId, { projectId }] = [actor.plant.id, request];
    await lockDefinitions(ledger.db, plantId);
    const design = await loadDesign(ledger.db, this.attachments, { plantId, projectId });
    const plan = planImport(model.file.marks, design, request, actor.units);
    const update = new DesignUpdate(ledger, actor, request.revise);
    const report = blankReport(model.file, plan);
    const writer = new ModelWriter(ledger, update, projectId, report);
    if (plan.questions.every(({ isAnswered }) => isAnswered)) await writer.write(plan, onProgress);

    if (!isDryRun) {
      const obstacle = obstacleTo(report, actor, request) ?? update.obstacle;
      if (obstacle) throw obstacle;
      const reading = { ...design.reading, ...writer.reading };
      if (update.changes.length > 0) await this.note(ledger, plantId, projectId, model, reading);
    }
    return { ...report, changes: update.changes };
  }

  /** Keeps what was read, so that the next import can tell what the model has changed. */
  private async note(
    ledger: LedgerTransaction,
    plantId: string,
    projectId: string,
    { hash: modelHash, file }: Model,
    read: Reading,
  ): Promise<void> {
    const bytes = Buffer.from(JSON.stringify(read));
    const { hash } = await this.attachments.store(plantId, bytes, 'application/json', ledger.db);
    const importId = randomUUID();
    const exporter = file.exporter?.slice(0, 200);
    const data = { projectId, importId, exporter, modelHash, reading: hash };
    await ledger.add({ id: importId, kind: modelImportKind.name, data });
  }
}
