import type {
  BinderDates,
  MaterialNonconformanceListing,
  MissedWork,
  Readiness,
} from '@castbook/contracts';
import { dayOf, formatDay, type Instant } from '@castbook/engine';
import {
  type Definition,
  Definitions,
  type Named,
  type PlantRecord,
  type PourDigest,
} from '@castbook/records';
import type * as z from 'zod/mini';
import { NONE } from '../pdf/blocks';
import type { Report } from '../parts/report';

/** All that a binder is printed from. */
export interface BinderContents {
  dates: BinderDates;
  readiness: Readiness;
  missed: MissedWork[];
  /** By name, each with its history. */
  definitions: Definition[];
  /** Those of its dates. Within each kind, the earliest first. */
  labRecords: PlantRecord[];
  /** Of its dates, even those that were corrected or taken back since. */
  failedLabRecords: PlantRecord[];
  gradingNonconformances: MaterialNonconformanceListing[];
  /** Also those of other dates that had a test or an open nonconformance in these. */
  pours: PourDigest[];
}

export type CastPour = PourDigest & { placedAt: Instant };

/** A binder in the making. It knows what falls within its dates. */
export class Binder {
  readonly definitions: Definitions;
  /** The pours that were placed on its dates. */
  readonly cast: CastPour[];
  readonly usedIds: Set<string>;

  constructor(
    readonly report: Report,
    readonly contents: BinderContents,
  ) {
    this.definitions = new Definitions(contents.definitions);
    this.cast = contents.pours.filter((pour): pour is CastPour => this.covers(pour.placedAt));
    this.usedIds = new Set(this.cast.flatMap(({ usedIds }) => usedIds));
  }

  covers(at?: Instant): boolean {
    return at !== undefined && !this.isBefore(at) && !this.isAfter(at);
  }

  isBefore(at: Instant): boolean {
    return dayOf(at, this.report.timeZone) < this.contents.dates.from;
  }

  isAfter(at: Instant): boolean {
    return dayOf(at, this.report.timeZone) > this.contents.dates.to;
  }

  day(at?: Instant): string {
    return at ? formatDay(dayOf(at, this.report.timeZone)) : NONE;
  }

  /** Retired ones too. */
  all<Schema extends z.ZodMiniType>(kind: Named<Schema>): Definition<z.output<Schema>>[] {
    return this.contents.definitions.flatMap(({ id }) => this.definitions.find(kind, id) ?? []);
  }

  lab<Schema extends z.ZodMiniType>(kind: Named<Schema>): PlantRecord<z.output<Schema>>[] {
    const records = this.contents.labRecords.filter((record) => record.kind === kind.name);
    return records as PlantRecord<z.output<Schema>>[];
  }

  nameOf(id: string): string {
    return this.definitions.withId(id)?.name ?? NONE;
  }
}
