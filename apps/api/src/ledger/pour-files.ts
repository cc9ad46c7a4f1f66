import { notFound, type Actor, type PackedReadings, type PlantSettings } from '@castbook/contracts';
import {
  attachmentsIn,
  contentOf,
  definitionIdsIn,
  Definitions,
  fileSeenBy,
  kindNamed,
  PourFile,
} from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { Attachments } from '../attachments/attachments';
import { Database, type Queries } from '../database/database';
import { loadDefinitions } from './load-definitions';
import { recordFrom } from './rows';

/** A file, and how far into the ledger and the definitions it had read. */
export interface LoadedFile {
  file: PourFile;
  position: bigint;
  definitionsVersion: number;
}

type Content = ReturnType<typeof contentOf>;

const CACHED_RECORDS = 10_000;
/** This many of a logger's readings weigh about as much as one record. */
const READINGS_PER_RECORD = 200;

function weightOf({ records, bulk }: PourFile): number {
  const counts = Object.values(bulk).map(
    (each) => (each as Partial<PackedReadings>).values?.length ?? 0,
  );
  const readings = counts.reduce((sum, count) => sum + count, 0);
  return 1 + records.length + counts.length + Math.ceil(readings / READINGS_PER_RECORD);
}

/**
 * Reads pours' files. The ledger only grows, so a cached file needs just the records after it,
 * and stays right however many servers write.
 */
@Injectable()
export class PourFiles {
  private readonly cache = new LRUCache<string, LoadedFile>({
    maxSize: CACHED_RECORDS,
    sizeCalculation: ({ file }) => weightOf(file),
  });

  constructor(
    private readonly database: Database,
    private readonly attachments: Attachments,
  ) {}

  /** The file as this person may see it. */
  async read(actor: Pick<Actor, 'plant' | 'projectIds'>, pourId: string): Promise<PourFile> {
    const loaded = await this.load(this.database, actor.plant, pourId);
    this.keep(loaded);
    const file = loaded.file.records.length > 0 ? fileSeenBy(actor, loaded.file) : undefined;
    if (!file) throw notFound('pour');
    return file;
  }

  /** The whole file, which is empty if the plant has no such pour. */
  async load(
    db: Queries,
    plant: PlantSettings,
    pourId: string,
    { afresh = false } = {},
  ): Promise<LoadedFile> {
    const cached = afresh ? undefined : this.cache.get(`${plant.id} ${pourId}`);
    const { definitionsVersion } = await db.plant.findUniqueOrThrow({
      where: { id: plant.id },
      select: { definitionsVersion: true },
    });
    const rows = await db.ledgerEntry.findMany({
      where: { plantId: plant.id, pourId, position: { gt: cached?.position ?? 0 } },
      orderBy: { position: 'asc' },
    });
    const isFresh = cached?.definitionsVersion === definitionsVersion;
    if (isFresh && rows.length === 0) return cached;

    const records = [...(cached?.file.records ?? []), ...rows.map(recordFrom)];
    const definitions = isFresh ? cached.file.definitions : new Definitions([]);
    const bulk = cached?.file.bulk ?? {};
    const unread = isFresh ? records.slice(cached.file.records.length) : records;
    const file = new PourFile({ id: pourId, plant, records, definitions, bulk });
    return {
      file: await this.withWhatIsNamed(db, file, unread.map(contentOf)),
      position: rows.at(-1)?.position ?? cached?.position ?? 0n,
      definitionsVersion,
    };
  }

  /** Adds the definitions and bulk data that these entries name, where the file lacks them. */
  async withWhatIsNamed(db: Queries, file: PourFile, contents: Content[]): Promise<PourFile> {
    const ids = definitionIdsIn(contents).filter((id) => !file.definitions.withId(id));
    const hashes = contents
      .flatMap(({ kind, data }) => attachmentsIn(kindNamed(kind), data))
      .filter(({ bulk, hash }) => bulk && !(hash in file.bulk));
    if (ids.length === 0 && hashes.length === 0) return file;

    const bulk: Record<string, unknown> = {};
    for (const { hash } of hashes)
      bulk[hash] = await this.attachments.json(file.plant.id, hash, db);
    const definitions = ids.length > 0 ? await loadDefinitions(db, file.plant.id, ids) : [];
    return file.with({ definitions, bulk });
  }

  /** Only for what has been committed. */
  keep(loaded: LoadedFile): void {
    const { plant, id, records } = loaded.file;
    if (records.length > 0) this.cache.set(`${plant.id} ${id}`, loaded);
  }
}
