import {
  type Actor,
  type Entry,
  maySee,
  notFound,
  type PlantSettings,
  Problem,
} from '@castbook/contracts';
import type { Instant } from '@castbook/engine';
import type { ChainHead, Subject } from '@castbook/ledger';
import {
  applyEntry,
  catchUpWith,
  definitionIdsIn,
  fileSeenBy,
  lineOf,
  type LinePiece,
  linePlaceKind,
  nonconformanceKind,
  piecesEverOn,
  planOf,
  type PlantRecord,
  type PourFile,
  pourPlanKind,
  type Writing,
} from '@castbook/records';
import type { Queries } from '../platform/database/database';
import { indexPour } from './index-pour';
import { takeNumbers } from './nonconformance-numbers';
import type { LoadedFile, PourFiles } from './pour-files';
import { refuseUnlessRepeat } from './repeat';
import { otherPoursOf, type StoredRecord } from './rows';
import { sealRecords } from './seal-records';
import { outdateDefinitions } from './write-definition';

/** Before the entry is admitted, because a refusal could tell something of another project. */
function refuseUnseen(entry: Entry, actor: Actor, file: PourFile): void {
  if (actor.projectIds === null) return;
  const named = definitionIdsIn([entry]).map((id) => file.definitions.withId(id));
  const corrected = entry.corrects && file.record(entry.corrects.recordId);
  if ([...named, corrected].some((each) => each && !maySee(actor, each.projectId))) {
    throw notFound('piece');
  }
}

/** Taking back a cancellation claims pieces, as putting them on the line does. */
function isPlanning({ kind }: Entry): boolean {
  return kind === linePlaceKind.name || kind === pourPlanKind.name;
}

/** A pour that one transaction has locked. Entries gather in its file, and are stored together. */
export class OpenPour {
  file: PourFile;
  /** Set when a definition changed under it, so that no row of its can be taken as unchanged. */
  private isOutdated = false;

  private constructor(
    private readonly db: Queries,
    private readonly files: PourFiles,
    private readonly loaded: LoadedFile,
  ) {
    this.file = loaded.file;
  }

  /**
   * One lock covers a pour's chain and its pieces'. Other pours do not wait for it. Locks are
   * taken in one order, so that two transactions never wait for each other's.
   */
  static async lock(
    db: Queries,
    files: PourFiles,
    plant: PlantSettings,
    pourIds: string[],
    timeoutMs?: number,
  ): Promise<OpenPour[]> {
    const timeout = timeoutMs === undefined ? null : String(timeoutMs);
    await db.$executeRaw`
      -- prepared lock-pours
      SELECT pg_advisory_xact_lock(hashtextextended(id, 0))
      FROM unnest(${pourIds.toSorted()}::text[]) id
      WHERE ${timeout}::text IS NULL OR set_config('lock_timeout', ${timeout}, true) IS NOT NULL`;
    const loaded = await files.loadAll(db, plant, pourIds);
    return loaded.map((each) => new OpenPour(db, files, each));
  }

  async redefine(): Promise<void> {
    const { file } = await this.files.load(this.db, this.file.plant, this.file.id);
    this.file = this.file.with({ definitions: file.definitions.list });
    this.isOutdated = true;
  }

  /** Leaves the file as it was if the entry is turned down. */
  async add(entry: Entry, actor: Actor, writing: Writing): Promise<void> {
    if (!fileSeenBy(actor, this.file)) throw notFound('pour');
    const first = this.file.record(entry.id);
    if (first) return refuseUnlessRepeat(entry, actor, first);

    const before = await this.files.withWhatIsNamed(this.db, this.file, [entry]);
    refuseUnseen(entry, actor, before);
    const trial = applyEntry(before, entry, writing);
    if (!maySee(actor, trial.record.projectId)) throw notFound('piece');
    if (entry.kind === pourPlanKind.name) await this.refuseTakenName(trial.file, before);
    const joining = isPlanning(entry) ? await this.claimPieces(trial.file, before) : [];

    // Numbers are taken only once they are sure to be used, so that none is skipped.
    const firstNumber = await this.firstNumberFor(trial.consequences);
    this.file = firstNumber
      ? applyEntry(before, entry, { ...writing, firstNumber }).file
      : trial.file;
    if (joining.length > 0) await this.followPieces();
  }

  /** Takes whatever it lacks of the cylinder sets that it uses from another pour. */
  async catchUpWith(lender: PourFile, receivedAt: Instant): Promise<void> {
    const before = this.file;
    const trial = catchUpWith(before, lender, { receivedAt });
    const firstNumber = await this.firstNumberFor(trial.records.slice(before.records.length));
    this.file = firstNumber ? catchUpWith(before, lender, { receivedAt, firstNumber }) : trial;
  }

  /** What this transaction has added to it. */
  get added(): PlantRecord[] {
    return this.file.records.slice(this.loaded.file.records.length);
  }

  get hasGrown(): boolean {
    return this.file.records.length > this.loaded.file.records.length;
  }

  /** Takes the new state of a pour that some of its pieces have also been on. */
  learnOf(other: PourFile): void {
    const others = this.file.otherPours.filter(({ id }) => id !== other.id);
    this.file = this.file.but({ otherPours: [...others, other.but({ otherPours: [] })] });
    this.isOutdated = true;
  }

  /** A piece that comes from another pour brings that pour's file with it. */
  private async followPieces(): Promise<void> {
    const { db, file } = this;
    const ids = await otherPoursOf(
      db,
      file.id,
      piecesEverOn(file).map(({ id }) => id),
    );
    if (ids.length === file.otherPours.length) return;
    await outdateDefinitions(db, file.plant.id);
    this.file = await this.files.withOtherPours(db, file, ids);
  }

  /** Gives what was added its place on its chains. The caller inserts it, and then calls `index`. */
  async seal(): Promise<StoredRecord[]> {
    const before = this.loaded.file;
    const drafts = this.file.records.slice(before.records.length);
    if (drafts.length === 0) return [];
    const records = await sealRecords(this.db, drafts, this.knownHeads());
    this.file = this.file.where((record) => record.hash !== undefined).with({ records });
    return records;
  }

  /** Updates the lists, and gives the file as it may be cached after the commit. */
  async index(): Promise<LoadedFile> {
    const before = this.loaded.file;
    if (this.file.records.length > 0 && (this.hasGrown || this.isOutdated)) {
      await indexPour(this.db, this.file, this.isOutdated ? undefined : before);
    }
    return { ...this.loaded, file: this.file };
  }

  /** A piece may have had records on another pour, so only the pour's own head is known. */
  private knownHeads(): Map<Subject, ChainHead> {
    const subject: Subject = `pour:${this.file.id}`;
    const last = this.loaded.file.records.findLast((record) => record.subject === subject);
    if (!last?.hash || !last.sequence) return new Map();
    return new Map([[subject, { length: last.sequence, hash: last.hash }]]);
  }

  /** Undefined if none of the records opens a nonconformance. */
  private async firstNumberFor(records: PlantRecord[]): Promise<number | undefined> {
    const { length } = records.filter(({ kind }) => kind === nonconformanceKind.name);
    return length > 0 ? takeNumbers(this.db, this.file.plant.id, length) : undefined;
  }

  private async refuseTakenName(after: PourFile, before: PourFile): Promise<void> {
    const { name } = planOf(after);
    if (before.records.length > 0 && planOf(before).name === name) return;
    const holder = await this.db.pour.findFirst({ where: { plantId: after.plant.id, name } });
    if (holder) throw new Problem('conflict', `Pour "${name}" exists already.`, { field: 'name' });
  }

  /** Locks the pieces that join the line, so that two pours cannot take the same one. */
  private async claimPieces(after: PourFile, before: PourFile): Promise<LinePiece[]> {
    const had = new Set(lineOf(before).map((piece) => piece.id));
    const joining = lineOf(after).filter((piece) => !had.has(piece.id));
    for (const { id, name } of joining) {
      const [row] = await this.db.$queryRaw<{ pourId: string | null }[]>`
        SELECT "pourId" FROM "Piece" WHERE id = ${id}::uuid FOR UPDATE`;
      if (!row?.pourId || row.pourId === after.id) continue;
      throw new Problem('conflict', `${name} is on another pour already.`, { field: 'pieceId' });
    }
    return joining;
  }
}
