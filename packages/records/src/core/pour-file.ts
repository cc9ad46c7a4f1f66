import type { PlantSettings } from '@castbook/contracts';
import type { Instant } from '@castbook/engine';
import type * as z from 'zod/mini';
import { asKnown, type Definition, Definitions, type Named } from './definitions';
import { byTimeMeasured, originalIdOf, type PlantRecord } from './record';

/** A pour's file as it travels and is stored on a tablet. */
export interface PourFileData {
  id: string;
  plant: PlantSettings;
  /** Of the pour's chain and its pieces' chains, in order of arrival. */
  records: PlantRecord[];
  definitions: Definition[];
  /** The JSON attachments that judging needs, by hash. */
  bulk: Record<string, unknown>;
  /** The other pours that any of its pieces has been on. They have none of their own. */
  otherPours?: PourFileData[];
}

/** Asks what a file would say if one mark's pieces were held to something else. */
export interface Standard {
  markId: string;
  /** Their mark, their project and the pour's plan are taken as they stood then. */
  at: Instant;
  /** The published limits are taken in place of the plant's copies and the project's overrides. */
  isPublished?: boolean;
}

interface Parts extends Omit<PourFileData, 'definitions' | 'otherPours'> {
  definitions: Definitions;
  otherPours?: PourFile[];
  standard?: Standard;
  whole?: PourFile;
}

export type RecordOf<Kind extends Named<z.ZodMiniType>> = PlantRecord<z.output<Kind['schema']>>;

/** Everything known of one pour and its pieces. It never changes: `with` makes another. */
export class PourFile {
  readonly id: string;
  readonly plant: PlantSettings;
  readonly records: PlantRecord[];
  readonly definitions: Definitions;
  readonly bulk: Record<string, unknown>;

  readonly otherPours: PourFile[];
  readonly standard?: Standard;
  /** The file that this one shows a part of, or else itself. */
  readonly whole: PourFile;
  private correctedIds?: Set<string | undefined>;
  private currentByKind = new Map<string, PlantRecord[]>();

  constructor({ id, plant, records, definitions, bulk, otherPours = [], standard, whole }: Parts) {
    this.id = id;
    this.plant = plant;
    this.records = records;
    this.definitions = definitions;
    this.bulk = bulk;
    this.otherPours = otherPours;
    this.standard = standard;
    this.whole = whole ?? this;
  }

  static from(data: PourFileData): PourFile {
    const otherPours = data.otherPours?.map(PourFile.from);
    return new PourFile({ ...data, definitions: new Definitions(data.definitions), otherPours });
  }

  toJSON(): PourFileData {
    const { id, plant, records, bulk } = this;
    const others = this.otherPours.map((other) => other.toJSON());
    const otherPours = others.length > 0 ? others : undefined;
    return { id, plant, records, definitions: this.definitions.list, bulk, otherPours };
  }

  /** The same file with some of its parts replaced. */
  but(parts: Partial<Parts>): PourFile {
    const { id, plant, records, definitions, bulk, otherPours, standard } = this;
    return new PourFile({ id, plant, records, definitions, bulk, otherPours, standard, ...parts });
  }

  with(more: Partial<Pick<PourFileData, 'records' | 'definitions' | 'bulk'>>): PourFile {
    const file = this.but({
      records: more.records ? [...this.records, ...more.records] : this.records,
      definitions: this.definitions.with(more.definitions ?? []),
      bulk: more.bulk ? { ...this.bulk, ...more.bulk } : this.bulk,
    });
    file.inherit(this, more.records ?? []);
    return file;
  }

  /** Unless something was corrected, the records that stood still stand. */
  private inherit(earlier: PourFile, added: PlantRecord[]): void {
    if (added.some((record) => record.body.corrects)) return;
    this.correctedIds = earlier.correctedIds;
    this.currentByKind = new Map(earlier.currentByKind);
    for (const record of added) {
      const standing = this.currentByKind.get(record.kind);
      const last = standing?.at(-1);
      const isLatest = standing && (!last || byTimeMeasured(last, record) <= 0);
      if (isLatest) this.currentByKind.set(record.kind, [...standing, record]);
      else this.currentByKind.delete(record.kind);
    }
  }

  /** The file as it would be with only these of its records. */
  where(keep: (record: PlantRecord) => boolean): PourFile {
    return this.but({ records: this.records.filter(keep) });
  }

  /** As `where`, but what its pieces were cast to is still read from all of the records. */
  showing(keep: (record: PlantRecord) => boolean): PourFile {
    return this.but({ records: this.records.filter(keep), whole: this.whole });
  }

  /** The file as it was when only these records, and these versions of definitions, had arrived. */
  asKnown(hadArrived: (arrival: { recordId: string; receivedAt: Instant }) => boolean): PourFile {
    const records = this.records.filter(({ id, receivedAt }) =>
      hadArrived({ recordId: id, receivedAt }),
    );
    const known = this.definitions.list.flatMap((each) => asKnown(each, hadArrived) ?? []);
    const others = this.otherPours.map((other) => other.asKnown(hadArrived));
    const otherPours = others.filter((other) => other.records.length > 0);
    return this.but({ records, definitions: new Definitions(known), otherPours });
  }

  /** Every record of a kind, corrected and withdrawn ones too, in order of arrival. */
  ever<S extends z.ZodMiniType>(kind: Named<S>): PlantRecord<z.output<S>>[] {
    return this.records.filter((each) => each.kind === kind.name) as PlantRecord<z.output<S>>[];
  }

  /** Every version of an entry, the first first. */
  versionsOf<Data>(record: PlantRecord<Data>): PlantRecord<Data>[] {
    const entryId = originalIdOf(record);
    return this.records.filter((each) => originalIdOf(each) === entryId) as PlantRecord<Data>[];
  }

  record(id: string): PlantRecord | undefined {
    return this.records.find((record) => record.id === id);
  }

  /** Neither corrected nor withdrawn. */
  isCurrent(record: PlantRecord): boolean {
    this.correctedIds ??= new Set(this.records.map((each) => each.body.corrects?.recordId));
    return !this.correctedIds.has(record.id) && !record.body.corrects?.withdrawn;
  }

  /** The records of a kind that stand, in the order in which the work was done. */
  current<S extends z.ZodMiniType>(kind: Named<S>): PlantRecord<z.output<S>>[] {
    let found = this.currentByKind.get(kind.name);
    if (!found) {
      found = this.records.filter((each) => each.kind === kind.name && this.isCurrent(each));
      this.currentByKind.set(kind.name, found.sort(byTimeMeasured));
    }
    return found as PlantRecord<z.output<S>>[];
  }

  latest<S extends z.ZodMiniType>(kind: Named<S>): PlantRecord<z.output<S>> | undefined {
    return this.current(kind).at(-1);
  }

  /** The record that stands for the entry which began as `originalId`. */
  find<S extends z.ZodMiniType>(
    kind: Named<S>,
    originalId: string,
  ): PlantRecord<z.output<S>> | undefined {
    return this.current(kind).findLast((record) => originalIdOf(record) === originalId);
  }
}
