import type { Actor, Entry, Role } from '@castbook/contracts';
import { addHours, type Instant } from '@castbook/engine';
import { derivedId, type PourFile } from '@castbook/records';
import { randomUUID } from 'node:crypto';
import type { Attachments } from '../../ledger/attachments';
import type { LedgerTransaction } from '../../ledger/ledger-transaction';

export type SampleStaff = Record<Role, Actor>;

/** What is entered at one sitting, and so in one transaction. */
export interface Step {
  at: Instant;
  /** The number of the pour whose file it goes in. */
  pour?: string;
  /** In whose name the write path adds what follows, such as a recast. The engineer's, if left out. */
  by?: Role;
  work(desk: Desk): Promise<unknown>;
}

interface EntryOptions extends Pick<Entry, 'corrects'> {
  by?: Role;
  /** What later entries know it by, through `idOf`. */
  as?: string;
  /** When the work was done, if that was before the sitting. */
  minutesAgo?: number;
}

/** Where a step's entries are typed. */
export class Desk {
  constructor(
    readonly ledger: LedgerTransaction,
    private readonly attachments: Attachments,
    readonly staff: SampleStaff,
    private readonly step: Step,
  ) {}

  get now(): Instant {
    return this.step.at;
  }

  idOf(name: string): string {
    return derivedId(this.staff.engineer.plant.id, name);
  }

  file(): Promise<PourFile> {
    return this.ledger.file(this.idOf(this.step.pour ?? ''));
  }

  /** Gives the entry's id. */
  async add(
    { name: kind }: { name: string },
    data: object,
    options: EntryOptions = {},
  ): Promise<string> {
    const { by = 'technician', as, minutesAgo = 0, corrects } = options;
    const { pour } = this.step;
    const entry: Entry = {
      id: as ? this.idOf(as) : randomUUID(),
      kind,
      pourId: pour && this.idOf(pour),
      measuredAt: corrects ? undefined : addHours(this.now, -minutesAgo / 60),
      corrects,
      data: { ...data },
    };
    try {
      // As it would arrive over the wire, with no undefined in it.
      await this.ledger.add(JSON.parse(JSON.stringify(entry)) as Entry, this.staff[by]);
    } catch (cause) {
      const what = `${kind} for ${pour ?? 'the plant'}`;
      throw new Error(`The sample's ${what} was turned down. ${String(cause)}`, { cause });
    }
    return entry.id;
  }

  define(kind: { name: string }, name: string, data: object): Promise<string> {
    return this.add(kind, { name, ...data }, { by: 'engineer', as: name });
  }

  /** Gives the hash by which an entry names it. */
  attach(bulk: unknown): Promise<string> {
    return this.store(Buffer.from(JSON.stringify(bulk)), 'application/json');
  }

  /** Stands in for a certificate or a manual. */
  attachText(text: string): Promise<string> {
    return this.store(Buffer.from(text), 'text/plain');
  }

  private async store(bytes: Buffer, mediaType: string): Promise<string> {
    const plantId = this.staff.engineer.plant.id;
    return (await this.attachments.store(plantId, bytes, mediaType, this.ledger.db)).hash;
  }
}
