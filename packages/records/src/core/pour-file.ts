import type { PlantSettings } from '@castbook/contracts';
import type * as z from 'zod/mini';
import { Definitions, type Definition, type Named } from './definitions';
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
}

type Parts = Omit<PourFileData, 'definitions'> & { definitions: Definitions };

export type RecordOf<Kind extends Named<z.ZodMiniType>> = PlantRecord<z.output<Kind['schema']>>;

/** Everything known of one pour and its pieces. It never changes: `with` makes another. */
export class PourFile {
  readonly id: string;
  readonly plant: PlantSettings;
  readonly records: PlantRecord[];
  readonly definitions: Definitions;
  readonly bulk: Record<string, unknown>;

  private correctedIds?: Set<string | undefined>;
  private currentByKind = new Map<string, PlantRecord[]>();

  constructor({ id, plant, records, definitions, bulk }: Parts) {
    this.id = id;
    this.plant = plant;
    this.records = records;
    this.definitions = definitions;
    this.bulk = bulk;
  }

  static from(data: PourFileData): PourFile {
    return new PourFile({ ...data, definitions: new Definitions(data.definitions) });
  }

  toJSON(): PourFileData {
    const { id, plant, records, bulk } = this;
    return { id, plant, records, definitions: this.definitions.list, bulk };
  }

  with(more: Partial<Pick<PourFileData, 'records' | 'definitions' | 'bulk'>>): PourFile {
    const file = new PourFile({
      id: this.id,
      plant: this.plant,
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
    const { id, plant, definitions, bulk } = this;
    return new PourFile({ id, plant, definitions, bulk, records: this.records.filter(keep) });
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

/** Works something out once for each file or set of definitions, since neither ever changes. */
export function remembered<Key extends object, Result>(
  read: (key: Key) => Result,
): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => {
    if (!results.has(key)) results.set(key, read(key));
    return results.get(key) as Result;
  };
}
