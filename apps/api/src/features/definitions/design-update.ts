import {
  type Actor,
  asTyped,
  type DesignChange,
  type Entry,
  isRevision,
  parse,
  type Revise,
  type TouchedPiece,
} from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import {
  type Definition,
  type DefinitionKind,
  Definitions,
  describeData,
  differencesBetween,
  markKind,
  pieceKind,
  type PourFile,
  touchedPieces,
} from '@castbook/records';
import { poursResting } from '../../ledger/index-definition';
import type { LedgerTransaction } from '../../ledger/ledger-transaction';

/** Adds an entry to the import's transaction, and gives its id. */
export type Write = (entry: Omit<Entry, 'id'>) => Promise<string>;

type Data = Record<string, unknown>;

/** Only a dry run is written with it, and that is rolled back. */
const NO_REASON_YET = 'Not saved yet';

const NONE = new Definitions([]);

/** Takes a design into a project, from a model or a spreadsheet, and lists what that changes. */
export class DesignUpdate {
  readonly changes: DesignChange[] = [];

  constructor(
    private readonly ledger: LedgerTransaction,
    private readonly actor: Actor,
    private readonly options: Revise = {},
  ) {}

  get revisions(): number {
    return this.changes.filter((change) => isRevision(change, this.options)).length;
  }

  /** Why the revisions cannot be saved as they are asked for. */
  get obstacle(): Refusal | undefined {
    if (this.options.reason || this.revisions === 0) return undefined;
    const message = 'This file revises marks or pieces that the project has. Give the reason.';
    return new Refusal('revise.reason', message);
  }

  async add(write: Write, kind: DefinitionKind, data: Data): Promise<string> {
    const id = await write({ kind: kind.name, data });
    this.list(kind, String(data.name), { change: 'new' });
    return id;
  }

  /** Fields that are not given stay as they are. */
  async revise(
    write: Write,
    kind: DefinitionKind,
    known: Definition,
    fields: Data,
    note?: string,
  ): Promise<void> {
    const data = { ...asTyped(known.data as object), ...fields };
    const differences = differencesBetween(
      describeData(kind, known.data, NONE),
      describeData(kind, parse(kind.schema, data), NONE),
    );
    const files = kind === markKind ? await this.filesWith(known) : [];
    await write(this.revision(kind, known, data));
    const touches: TouchedPiece[] = [];
    for (const file of files) touches.push(...(await this.touchedIn(file, known.id)));
    this.list(kind, known.name, { change: 'changed', differences, touches, note });
  }

  /** For what the file no longer holds. A piece that is on a pour is never retired. */
  async miss(write: Write, kind: DefinitionKind, known: Definition): Promise<void> {
    const onPours = await this.ledger.db.piece.findMany({
      where: { [kind === pieceKind ? 'id' : 'markId']: known.id, pourId: { not: null } },
      select: { id: true, name: true, pour: { select: { id: true, name: true } } },
      orderBy: { name: 'asc' },
    });
    const touches = onPours.flatMap(({ id, name, pour }): TouchedPiece[] =>
      pour ? [{ id, name, pourId: pour.id, pour: pour.name, shortfalls: [] }] : [],
    );
    this.list(kind, known.name, { change: 'gone', touches });
    if (!this.options.retireGone || (kind === pieceKind && touches.length > 0)) return;
    const retired = { ...asTyped(known.data as object), retired: true };
    // Any unlikely figure of it was confirmed when it was saved.
    await write({ ...this.revision(kind, known, retired), confirmed: true });
  }

  private revision(kind: DefinitionKind, { recordId }: Definition, data: Data): Omit<Entry, 'id'> {
    const reason = this.options.reason ?? NO_REASON_YET;
    return { kind: kind.name, data, corrects: { recordId, reason } };
  }

  private async filesWith(mark: Definition): Promise<PourFile[]> {
    const { ledger, actor } = this;
    const pourIds = await poursResting(ledger.db, actor.plant.id, markKind, mark);
    await ledger.lock(pourIds);
    return Promise.all(pourIds.map((id) => ledger.file(id)));
  }

  private async touchedIn(before: PourFile, markId: string): Promise<TouchedPiece[]> {
    const revised = (await this.ledger.file(before.id)).definitions.withId(markId);
    const display = { units: this.actor.units, timeZone: this.actor.plant.timeZone };
    return revised ? touchedPieces(before, revised, this.ledger.receivedAt, display) : [];
  }

  private list(
    kind: DefinitionKind,
    name: string,
    what: Pick<DesignChange, 'change'> & Partial<DesignChange>,
  ): void {
    const of = kind === markKind ? 'mark' : 'piece';
    this.changes.push({ of, name, differences: [], touches: [], ...what });
  }
}
