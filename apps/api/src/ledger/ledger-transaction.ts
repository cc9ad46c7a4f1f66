import {
  type Actor,
  detailsOf,
  type Doubt,
  type Entry,
  may,
  maySee,
  notFound,
  Problem,
  ROLE_NAMES,
} from '@castbook/contracts';
import { type Instant, Refusal } from '@castbook/engine';
import {
  admitLink,
  bearsOnSharedSets,
  borrowersOf,
  type DefinitionKind,
  filesBoundBy,
  kindNamed,
  parseEntry,
  pieceKind,
  type PlantRecord,
  type PourFile,
  pourPlanKind,
  type Receipt,
  receiptOf,
  releaseKind,
  setLinkKind,
  shipmentKind,
  withLoan,
  type Writing,
} from '@castbook/records';
import type { Queries } from '../platform/database/database';
import type { Attachments } from './attachments';
import { followGradings } from './follow-gradings';
import { poursResting } from './index-definition';
import { sealReadings } from './live-readings';
import { OpenPour } from './open-pour';
import type { LoadedFile, PourFiles } from './pour-files';
import { recastRejected } from './recasts';
import { refuseUnlessRepeat } from './repeat';
import { insertRecords, recordWithId, type StoredRecord } from './rows';
import { newLinkIn, poursCastWith } from './shared-sets';
import { lockDefinitions, outdateDefinitions, writeDefinition } from './write-definition';

/** What one transaction added to one pour's file, or to the plant's definitions. */
export interface Written {
  plantId: string;
  records: PlantRecord[];
  file?: PourFile;
}

type PourEntry = Entry & { pourId: string };

/** These are never judged while a sensor's readings wait outside the ledger. */
const GATE_KINDS = [releaseKind.name, shipmentKind.name];

/** One all-or-nothing write to the ledger and to the lists that are read from it. */
export class LedgerTransaction {
  private readonly pours = new Map<string, OpenPour>();
  private readonly definitionRecords = new Map<string, PlantRecord>();
  private readonly newDefinitionRecords: PlantRecord[] = [];

  constructor(
    /** For a feature's own tables. */
    readonly db: Queries,
    readonly attachments: Attachments,
    private readonly files: PourFiles,
    private readonly actor: Actor,
    readonly receivedAt: Instant,
  ) {}

  /** A pour's whole file, with what was added so far. Nobody else can write to it meanwhile. */
  async file(pourId: string): Promise<PourFile> {
    return (await this.open(pourId)).file;
  }

  /** Locks several pours at once. From here on, no lock is waited for longer than `timeoutMs`. */
  async lock(pourIds: string[], timeoutMs?: number): Promise<void> {
    const { db, files, actor } = this;
    const wanted = [...new Set(pourIds)].filter((id) => !this.pours.has(id));
    if (wanted.length === 0) return;
    const pours = await OpenPour.lock(db, files, actor.plant, wanted, timeoutMs);
    for (const pour of pours) this.pours.set(pour.file.id, pour);
  }

  /** Also locks the pours that use its cylinder sets. Locks that are taken together cannot deadlock. */
  async lockWithBorrowers(pourId: string): Promise<void> {
    if (this.pours.has(pourId)) return;
    await this.lock([pourId, ...this.files.knownBorrowersOf(this.actor.plant, pourId)]);
  }

  /** Gives a pour the JSON attachments that this transaction has stored, to spare reading them back. */
  async supply(pourId: string, bulk: Record<string, unknown>): Promise<void> {
    const pour = await this.open(pourId);
    pour.file = pour.file.with({ bulk });
  }

  /** The files of the pours that it has locked, with what was added so far. */
  get openFiles(): PourFile[] {
    return [...this.pours.values()].map((pour) => pour.file);
  }

  /** An entry that is turned down with a `Problem` or a `Refusal` leaves the transaction usable. */
  async add(typedEntry: Entry, author: Actor = this.actor): Promise<void> {
    const kind = kindNamed(typedEntry.kind);
    if (!may(author.role, kind.permission)) {
      throw new Problem('forbidden', `This is not open to the role ${ROLE_NAMES[author.role]}.`);
    }
    const entry = parseEntry(typedEntry);
    await this.refuseMissingAttachments(entry);
    const { id, name, role } = author;
    const writing: Writing = { author: { id, name, role }, receivedAt: this.receivedAt };

    if (kind.scope === 'definition') return this.addDefinition(kind, entry, author, writing);
    const pourId = entry.pourId ?? (kind === pourPlanKind ? entry.id : undefined);
    if (!pourId) throw new Refusal('pourId', 'This is required.');
    if (GATE_KINDS.includes(kind.name)) await sealReadings(this, pourId);
    const ofPour = { ...entry, pourId };
    if (kind === setLinkKind) return this.addLink(ofPour, author, writing);
    if (bearsOnSharedSets(kind.name)) return this.addAndPassOn(ofPour, author, writing);
    await (await this.open(pourId)).add(ofPour, author, writing);
  }

  /** For an import, which shows all of its doubts together, and rolls back unless they are confirmed. */
  async addDespiteDoubts(entry: Entry): Promise<Doubt[]> {
    try {
      await this.add(entry);
      return [];
    } catch (error) {
      const doubts = detailsOf(error)?.doubts;
      if (!doubts) throw error;
      await this.add({ ...entry, confirmed: true });
      return doubts;
    }
  }

  /** Called once, by the recorder, just before the commit. */
  async store(): Promise<{ written: Written[]; loaded: LoadedFile[] }> {
    const plantId = this.actor.plant.id;
    await recastRejected(this);
    const onPours = [...this.pours.values()].flatMap((pour) => pour.added);
    await followGradings(this, plantId, [...this.newDefinitionRecords, ...onPours]);
    await this.tellOtherPours();
    const added: (Written & { records: StoredRecord[] })[] = [];
    for (const pour of this.pours.values()) {
      added.push({ plantId, records: await pour.seal(), file: pour.file });
    }
    await insertRecords(
      this.db,
      plantId,
      added.flatMap<StoredRecord>(({ records }) => records),
    );
    const loaded: LoadedFile[] = [];
    for (const pour of this.pours.values()) loaded.push(await pour.index());
    // Left until now, so that a long import of new definitions keeps no measurement waiting.
    if (this.newDefinitionRecords.length > 0) await outdateDefinitions(this.db, plantId);

    const written = [{ plantId, records: this.newDefinitionRecords }, ...added];
    // A file may hold definitions from part-way through this transaction.
    const canBeKept = this.definitionRecords.size === 0;
    return {
      written: written.filter(({ records }) => records.length > 0),
      loaded: canBeKept ? loaded : [],
    };
  }

  /** The answer to an entry that was added. After the commit, its records carry their hashes. */
  receipt(entry: Pick<Entry, 'id' | 'pourId'>, reader: Actor = this.actor): Receipt {
    const definition = this.definitionRecords.get(entry.id);
    if (definition) return { record: definition, consequences: [] };

    const file = this.pours.get(entry.pourId ?? entry.id)?.file;
    const record = file?.record(entry.id);
    if (!file || !record) throw new Error('This entry was not added.');
    const { consequences } = receiptOf(file, record);
    return { record, consequences: consequences.filter((c) => maySee(reader, c.projectId)) };
  }

  /** Works a pour's rows in the lists out afresh. */
  async reindex(pourId: string): Promise<void> {
    await (await this.open(pourId)).redefine();
  }

  /** A pour starts to use another's cylinder set, and gets the set's whole history. */
  private async addLink(entry: PourEntry, author: Actor, writing: Writing): Promise<void> {
    const data = newLinkIn(entry);
    await this.lock([entry.pourId, data?.fromPourId ?? entry.pourId]);
    const pour = await this.open(entry.pourId);
    const isRepeat = pour.file.record(entry.id) !== undefined;
    if (!data || isRepeat) return pour.add(entry, author, writing);

    if (pour.file.records.length === 0) throw notFound('pour');
    const lender = await this.open(data.fromPourId);
    const stored = await poursCastWith(this.db, this.files, pour.file);
    const others = stored.map((file) => this.pours.get(file.id)?.file ?? file);
    admitLink(pour.file, data, lender.file, others);
    await pour.add(entry, author, writing);
    const link = pour.file.find(setLinkKind, entry.id);
    if (link) lender.file = withLoan(lender.file, link);
    await pour.catchUpWith(lender.file, this.receivedAt);
  }

  /** A break reaches every pour that its set speaks for, in the same transaction or not at all. */
  private async addAndPassOn(entry: PourEntry, author: Actor, writing: Writing): Promise<void> {
    await this.lockWithBorrowers(entry.pourId);
    const pour = await this.open(entry.pourId);
    const borrowerIds = borrowersOf(pour.file);
    await this.lock(borrowerIds);
    await pour.add(entry, author, writing);
    for (const id of borrowerIds) {
      await (await this.open(id)).catchUpWith(pour.file, this.receivedAt);
    }
  }

  /** A hold that is lifted on one pour frees its piece on another. Their locks also guard its chain. */
  private async tellOtherPours(): Promise<void> {
    for (const pour of [...this.pours.values()].filter(({ hasGrown }) => hasGrown)) {
      const ids = pour.file.otherPours.map(({ id }) => id);
      await this.lock(ids);
      for (const id of ids) {
        const other = await this.open(id);
        other.learnOf(pour.file);
        pour.learnOf(other.file);
      }
    }
  }

  /** For a piece that is being named: its own pour's file, and that of any piece that once had the name. */
  private async filesOfNamesakes({ data, corrects }: Entry): Promise<PourFile[]> {
    const formerNames = { has: String(data.name).toLowerCase() };
    const itself = corrects ? [{ definition: { recordId: corrects.recordId } }] : [];
    const pieces = await this.db.piece.findMany({
      where: { plantId: this.actor.plant.id, OR: [{ formerNames }, ...itself] },
    });
    const files: PourFile[] = [];
    for (const id of pieces.flatMap(({ pourId, formerPourId }) => pourId ?? formerPourId ?? [])) {
      files.push(await this.file(id));
    }
    return files;
  }

  private async open(pourId: string): Promise<OpenPour> {
    if (!this.pours.has(pourId)) await this.lock([pourId]);
    const pour = this.pours.get(pourId);
    if (!pour) throw notFound('plant');
    return pour;
  }

  private async addDefinition(
    kind: DefinitionKind,
    entry: Entry,
    author: Actor,
    writing: Writing,
  ): Promise<void> {
    const plantId = this.actor.plant.id;
    await lockDefinitions(this.db, plantId);
    const first = await recordWithId(this.db, entry.id);
    if (first) {
      refuseUnlessRepeat(entry, author, first);
      this.definitionRecords.set(entry.id, first);
      return;
    }

    const pieceFiles = kind === pieceKind ? await this.filesOfNamesakes(entry) : undefined;
    const { record, definition } = await writeDefinition(this.db, plantId, kind, entry, {
      ...writing,
      pieceFiles,
    });
    this.definitionRecords.set(entry.id, record);
    this.newDefinitionRecords.push(record);
    if (!entry.corrects && !kind.standing) return;
    await outdateDefinitions(this.db, plantId);
    if (kind.changesOnly) return;
    for (const pourId of await poursResting(this.db, plantId, kind, definition)) {
      await this.reindex(pourId);
    }
  }

  private async refuseMissingAttachments({ kind, data, pourId = '' }: Entry): Promise<void> {
    const held = this.pours.get(pourId)?.file.bulk ?? {};
    for (const { path, hash, viewable } of filesBoundBy(kindNamed(kind), data)) {
      if (Object.hasOwn(held, hash)) continue;
      const where = { plantId_hash: { plantId: this.actor.plant.id, hash } };
      const found = await this.db.attachment.findUnique({ where });
      if (!found) throw new Refusal(path, 'This file has not been uploaded.');
      if (viewable && !/^image\/|^application\/pdf$/.test(found.mediaType)) {
        throw new Refusal(path, 'A tablet cannot show this file. Attach a PDF, JPEG or PNG.');
      }
    }
  }
}
