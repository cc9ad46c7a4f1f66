import { notFound, type Page } from '@castbook/contracts';
import type { Instant, Verdict } from '@castbook/engine';
import type { Author } from '@castbook/ledger';
import type * as z from 'zod/mini';
import type { PlantRecord } from './record';

/** One state of a definition, and how it came about. */
export interface Version<Data = unknown> {
  recordId: string;
  receivedAt: Instant;
  author: Author;
  reason?: string;
  data: Data;
}

type Arrival = Pick<Version, 'recordId' | 'receivedAt'>;

/** One check of an instrument, through all its corrections. */
export interface CheckSummary {
  id: string;
  at: Instant;
  verdict: Verdict;
  isTakenBack: boolean;
  /** The earliest time that any version gave. */
  earliestAt: Instant;
  /** The latest time at which any version failed. */
  failedAt?: Instant;
}

/** The current revision of something that records refer to: a bed, a mark, a jack. */
export interface Definition<Data = unknown> {
  id: string;
  kind: string;
  name: string;
  projectId: string | null;
  retired: boolean;
  /** The record of this revision, which the next revision must name. */
  recordId: string;
  data: Data;
  /** When its first version was received. Left out, it has always been there. */
  since?: Instant;
  /** The first first, and this one last. Left out if it was never revised. */
  versions?: Version<Data>[];
  /** An instrument's checks, the first first. Left out where they were not loaded. */
  checks?: CheckSummary[];
}

/** True of any definition when no type is asked for. */
export function isOfType({ data }: Definition, type?: string): boolean {
  return type === undefined || (data as { type?: string }).type === type;
}

export function versionOf({ id, receivedAt, author, body }: PlantRecord): Version {
  return {
    recordId: id,
    receivedAt,
    author,
    reason: body.corrects?.reason,
    data: body.data,
  };
}

/** A definition as far as its versions had arrived. Undefined if not even its first had. */
export function asKnown<Data>(
  definition: Definition<Data>,
  hadArrived: (arrival: Arrival) => boolean,
): Definition<Data> | undefined {
  const { id, since = '', versions } = definition;
  if (!versions) return hadArrived({ recordId: id, receivedAt: since }) ? definition : undefined;
  const known = versions.filter(hadArrived);
  const last = known.at(-1);
  if (!last || known.length === versions.length) return last && definition;
  const { retired = false } = last.data as { retired?: boolean };
  return { ...definition, recordId: last.recordId, data: last.data, retired, versions: known };
}

export function asOf<Data>(
  definition: Definition<Data>,
  at: Instant,
): Definition<Data> | undefined {
  return asKnown(definition, ({ receivedAt }) => receivedAt <= at);
}

/** As much of a kind as it takes to look its records up with their type. */
export interface Named<Schema extends z.ZodMiniType> {
  name: string;
  title: string;
  schema: Schema;
}

export type DefinitionOf<Kind extends Named<z.ZodMiniType>> = Definition<z.output<Kind['schema']>>;

/** The definitions that one file or one write refers to. */
export class Definitions {
  readonly list: Definition[];
  private readonly byId: ReadonlyMap<string, Definition>;

  constructor(definitions: Iterable<Definition>) {
    this.byId = new Map([...definitions].map((definition) => [definition.id, definition]));
    this.list = [...this.byId.values()];
  }

  withId(id: string): Definition | undefined {
    return this.byId.get(id);
  }

  find<S extends z.ZodMiniType>(kind: Named<S>, id?: string): Definition<z.output<S>> | undefined {
    const definition = id === undefined ? undefined : this.byId.get(id);
    return definition?.kind === kind.name ? (definition as Definition<z.output<S>>) : undefined;
  }

  get<S extends z.ZodMiniType>(kind: Named<S>, id: string): Definition<z.output<S>> {
    const definition = this.find(kind, id);
    if (!definition) throw notFound(kind.title.toLowerCase());
    return definition;
  }

  /** Those not retired. It is complete only for a `standing` kind. */
  inUse<S extends z.ZodMiniType>(kind: Named<S>): Definition<z.output<S>>[] {
    const found = this.list.filter((each) => each.kind === kind.name && !each.retired);
    return found as Definition<z.output<S>>[];
  }

  /** Itself when nothing is new, so that what was worked out from it still holds. */
  with(definitions: Definition[]): Definitions {
    const isNew = (each: Definition): boolean => this.byId.get(each.id)?.recordId !== each.recordId;
    return definitions.some(isNew) ? new Definitions([...this.list, ...definitions]) : this;
  }
}

/** A page of definitions, with those that they name. */
export interface DefinitionPage<Data = unknown> extends Page<Definition<Data>> {
  referenced: Definition[];
}

export interface DefinitionDetail<Data = unknown> {
  definition: Definition<Data>;
  referenced: Definition[];
  /** The first revision first. */
  revisions: PlantRecord<Data>[];
}
