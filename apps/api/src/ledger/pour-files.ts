import { type Actor, notFound, type PlantSettings } from '@castbook/contracts';
import {
  attachmentsIn,
  borrowersOf,
  contentOf,
  definitionIdsIn,
  Definitions,
  fileSeenBy,
  kindNamed,
  linePlaceKind,
  type PlantRecord,
  PourFile,
  readingCountIn,
} from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { Database, type Queries } from '../platform/database/database';
import { Attachments } from './attachments';
import { loadForFile } from './load-history';
import { otherPoursOf, type Progress, progressOf, recordsOfPour } from './rows';

/** A file, and the version of the plant's definitions that it holds. */
export interface LoadedFile {
  file: PourFile;
  definitionsVersion: number;
  /** The other pours that its pieces have been on. Moving a piece raises `definitionsVersion`. */
  otherPourIds: string[];
}

type Content = ReturnType<typeof contentOf>;

const CACHED_RECORDS = 10_000;
/** This many of a logger's readings weigh about as much as one record. */
const READINGS_PER_RECORD = 200;

function weightOf({ records, bulk }: PourFile): number {
  const ofReadings = Math.ceil(readingCountIn(bulk) / READINGS_PER_RECORD);
  return 1 + records.length + Object.keys(bulk).length + ofReadings;
}

function keyOf(plant: PlantSettings, pourId: string): string {
  return `${plant.id} ${pourId}`;
}

/** Undefined if the database no longer holds what is known, as after a failover to a replica. */
async function recordsAfter(
  db: Queries,
  plantId: string,
  pourId: string,
  known: PlantRecord[],
): Promise<PlantRecord[] | undefined> {
  const last = known.at(-1);
  if (!last) return recordsOfPour(db, plantId, pourId);
  const [overlap, ...added] = await recordsOfPour(db, plantId, pourId, known.length - 1);
  return overlap?.hash === last.hash ? added : undefined;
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
    const loaded = await this.loadAlone(db, plant, pourId, afresh);
    return {
      ...loaded,
      file: await this.withOtherPours(db, loaded.file, loaded.otherPourIds, afresh),
    };
  }

  private async loadAlone(
    db: Queries,
    plant: PlantSettings,
    pourId: string,
    afresh: boolean,
  ): Promise<LoadedFile> {
    const [progress] = await progressOf(db, plant.id, [pourId]);
    if (!progress) throw notFound('plant');
    const cached = afresh ? undefined : this.cache.get(keyOf(plant, pourId));
    return this.catchUp(db, plant, progress, cached);
  }

  /** They change under locks of their own, so they are read each time and never cached with it. */
  async withOtherPours(
    db: Queries,
    file: PourFile,
    ids: string[],
    afresh = false,
  ): Promise<PourFile> {
    if (ids.length === 0) return file;
    const otherPours: PourFile[] = [];
    for (const id of ids) otherPours.push((await this.loadAlone(db, file.plant, id, afresh)).file);
    return file.but({ otherPours });
  }

  /** One statement finds which of the cached files are up to date. */
  async loadAll(db: Queries, plant: PlantSettings, pourIds: string[]): Promise<LoadedFile[]> {
    const loaded: LoadedFile[] = [];
    for (const progress of await progressOf(db, plant.id, pourIds)) {
      const cached = this.cache.get(keyOf(plant, progress.pourId));
      const alone = await this.catchUp(db, plant, progress, cached);
      loaded.push({
        ...alone,
        file: await this.withOtherPours(db, alone.file, alone.otherPourIds),
      });
    }
    return loaded;
  }

  private async catchUp(
    db: Queries,
    plant: PlantSettings,
    { pourId, lastHash, definitionsVersion }: Progress,
    cached?: LoadedFile,
  ): Promise<LoadedFile> {
    const known = cached?.file.records ?? [];
    const hasAll = (known.at(-1)?.hash ?? null) === lastHash;
    const isFresh = cached?.definitionsVersion === definitionsVersion;
    if (hasAll && isFresh) return cached;

    const added = hasAll ? [] : await recordsAfter(db, plant.id, pourId, known);
    if (!added) return this.catchUp(db, plant, { pourId, lastHash, definitionsVersion });

    const records = [...known, ...added];
    const definitions = isFresh ? cached.file.definitions : new Definitions([]);
    const bulk = cached?.file.bulk ?? {};
    const file = new PourFile({ id: pourId, plant, records, definitions, bulk });
    const unread = (isFresh ? added : records).map(contentOf);
    const pieceIds = file.ever(linePlaceKind).map(({ body }) => body.data.pieceId);
    const otherPourIds = isFresh ? cached.otherPourIds : await otherPoursOf(db, pourId, pieceIds);
    return { file: await this.withWhatIsNamed(db, file, unread), definitionsVersion, otherPourIds };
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
    const definitions = ids.length > 0 ? await loadForFile(db, file.plant.id, ids) : [];
    return file.with({ definitions, bulk });
  }

  /** The pours that use this one's cylinder sets, as far as the cache knows. It asks nothing. */
  knownBorrowersOf(plant: PlantSettings, pourId: string): string[] {
    const cached = this.cache.peek(keyOf(plant, pourId));
    return cached ? borrowersOf(cached.file) : [];
  }

  /** Only for what has been committed. */
  keep(loaded: LoadedFile): void {
    const { plant, id, records, otherPours } = loaded.file;
    const file = otherPours.length > 0 ? loaded.file.but({ otherPours: [] }) : loaded.file;
    if (records.length > 0) this.cache.set(keyOf(plant, id), { ...loaded, file });
  }
}
