import type { Entry } from '@castbook/contracts';
import type { Definition, PourFile } from '../core';
import { kindNamed } from '../features';
import { linePlaceKind, pourPlanKind } from '../pours';
import { projectKind } from '../projects';
import { definitionIdsIn } from '../read';

/** What a tablet needs to plan a pour with no server. */
export interface PlanningStock {
  /** The pieces that are still to cast. */
  pieceIds: string[];
  /** More are to cast than are listed. A search finds them. */
  hasMore: boolean;
  /** Those pieces, the beds, the mixes, and all that a pour's file would hold for them. */
  definitions: Definition[];
}

export function isPlanning({ kind }: Pick<Entry, 'kind'>): boolean {
  return kind === pourPlanKind.name || kind === linePlaceKind.name;
}

/** It takes a pour's number or a piece, which only the server can know to be free. */
export function isClaim(entry: Pick<Entry, 'kind' | 'corrects'>): boolean {
  return isPlanning(entry) && !entry.corrects;
}

export function isNewPour(entry: Pick<Entry, 'kind' | 'corrects'>): boolean {
  return isClaim(entry) && entry.kind === pourPlanKind.name;
}

function isStanding(definition: Definition): boolean {
  const kind = kindNamed(definition.kind);
  return kind.scope === 'definition' && Boolean(kind.standing);
}

/**
 * The file with what the server would load for an entry: all that it names, and the standing
 * definitions, such as overrides and checklists, of the plant and of the projects reached.
 */
export function withStock(file: PourFile, entry: Entry, stock: Definition[]): PourFile {
  const stocked = new Map(stock.map((definition) => [definition.id, definition]));
  const named = new Map<string, Definition>();
  const follow = (content: { kind: string; data: unknown }): void => {
    for (const id of definitionIdsIn([content])) {
      const definition = stocked.get(id);
      if (!definition || named.has(id)) continue;
      named.set(id, definition);
      follow(definition);
    }
  };
  follow(entry);

  const standing = stock
    .filter(isStanding)
    .filter(({ projectId }) => !projectId || named.get(projectId)?.kind === projectKind.name);
  const lacking = [...named.values(), ...standing].filter(({ id }) => !file.definitions.withId(id));
  return file.with({ definitions: lacking });
}
