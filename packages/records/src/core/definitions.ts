import { notFound, type Page } from '@castbook/contracts';
import type * as z from 'zod/mini';
import type { PlantRecord } from './record';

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
  private readonly byId: ReadonlyMap<string, Definition>;

  constructor(definitions: Iterable<Definition>) {
    this.byId = new Map([...definitions].map((definition) => [definition.id, definition]));
  }

  get list(): Definition[] {
    return [...this.byId.values()];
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
