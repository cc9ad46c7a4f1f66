import { ATTACHMENTS_FOLDER, CHECKPOINT_PATH, RECORDS_PATH, VERIFIER_PATH } from '@castbook/audit';
import type { PlantSettings } from '@castbook/contracts';
import type { Instant } from '@castbook/engine';
import { CHECKPOINT_FORMAT } from '@castbook/ledger';
import { fileSeenBy, type PourFile } from '@castbook/records';
import { Injectable } from '@nestjs/common';
import fs from 'node:fs';
import { Attachments } from '../../ledger/attachments';
import { PourFiles } from '../../ledger/pour-files';
import { builtFile } from '../../platform/built-file';
import { Clock } from '../../platform/clock';
import { Database } from '../../platform/database/database';
import { shownType } from '../attachments/media-type';
import { PourDocuments } from './pour-documents';
import { ProjectLedger } from './project-ledger';
import { SigningKey } from './signing-key';
import { type BundleFile, ZipStream } from './zip-stream';

export interface BundledProject {
  id: string;
  code: string;
}

@Injectable()
export class Bundles {
  constructor(
    private readonly database: Database,
    private readonly files: PourFiles,
    private readonly attachments: Attachments,
    private readonly documents: PourDocuments,
    private readonly key: SigningKey,
    private readonly clock: Clock,
  ) {}

  /** A project's audit bundle, as the bytes of a zip. It is never in memory whole. */
  async *zip(plant: PlantSettings, project: BundledProject): AsyncIterable<Uint8Array> {
    const zip = new ZipStream();
    const ledger = new ProjectLedger(this.database, plant.id, project.id);
    const madeAt = this.clock.now().toISOString();
    yield* zip.add({ path: RECORDS_PATH, content: ledger.lines() });
    for await (const file of this.besideRecords(plant, project, ledger, madeAt))
      yield* zip.add(file);

    // The records are covered chain by chain, so that a fault in them can be named.
    const files = Object.entries(zip.hashes).filter(([path]) => path !== RECORDS_PATH);
    const checkpoint = this.key.sign({
      format: CHECKPOINT_FORMAT,
      plant: { id: plant.id, name: plant.name },
      project,
      madeAt,
      ...ledger.summary,
      files: Object.fromEntries(files),
    });
    yield* zip.add({ path: CHECKPOINT_PATH, content: JSON.stringify(checkpoint, null, 2) });
    yield* zip.end();
  }

  private async *besideRecords(
    plant: PlantSettings,
    project: BundledProject,
    ledger: ProjectLedger,
    madeAt: Instant,
  ): AsyncIterable<BundleFile> {
    yield { path: VERIFIER_PATH, content: fs.createReadStream(builtFile(VERIFIER_PATH)) };

    for (const hash of ledger.attachments.all.keys()) {
      const { mediaType } = await this.attachments.describe(plant.id, hash);
      const extension = mediaType === 'application/json' ? 'json' : shownType(mediaType)?.extension;
      const path = `${ATTACHMENTS_FOLDER}${hash}.${extension ?? 'dat'}`;
      yield { path, content: this.attachments.chunks(plant.id, hash) };
    }

    yield* this.documents.of(this.poursOf(plant, project, ledger), madeAt);
  }

  private async *poursOf(
    plant: PlantSettings,
    project: BundledProject,
    ledger: ProjectLedger,
  ): AsyncIterable<PourFile> {
    for (const pourId of ledger.pourIds) {
      const { file } = await this.files.load(this.database, plant, pourId);
      const theirs = fileSeenBy({ projectIds: [project.id] }, file);
      // The plant goes on writing, and a report must show nothing that the bundle has no record of.
      const bundled = theirs?.asKnown(({ recordId }) => ledger.ids.has(recordId));
      if (bundled) yield bundled;
    }
  }
}
