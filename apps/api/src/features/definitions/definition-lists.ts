import { type Actor, type DefinitionQuery, maySee, notFound } from '@castbook/contracts';
import {
  type Definition,
  type DefinitionDetail,
  definitionIdsIn,
  type DefinitionKind,
  type DefinitionPage,
  type PlantRecord,
} from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { DEFINITION_COLUMNS, loadDefinitions } from '../../ledger/load-definitions';
import { recordWithId } from '../../ledger/rows';
import { Database, type Prisma } from '../../platform/database/database';
import { containing, pageOf, rowsOfPage } from '../../platform/database/paging';

function visibleTo({ plant, projectIds }: Actor): Prisma.DefinitionWhereInput {
  if (!projectIds) return { plantId: plant.id };
  return { plantId: plant.id, OR: [{ projectId: null }, { projectId: { in: projectIds } }] };
}

@Injectable()
export class DefinitionLists {
  constructor(private readonly database: Database) {}

  async page(actor: Actor, kind: DefinitionKind, query: DefinitionQuery): Promise<DefinitionPage> {
    const { projectId, search, retired = false } = query;
    const rows = await this.database.definition.findMany({
      where: { ...visibleTo(actor), kind: kind.name, projectId, retired, name: containing(search) },
      select: DEFINITION_COLUMNS,
      orderBy: [{ name: 'asc' }, { id: 'asc' }],
      ...rowsOfPage(query),
    });
    const page = pageOf(rows, query);
    return { ...page, referenced: await this.namedBy(actor, page.items) };
  }

  async detail(actor: Actor, id: string, kind?: DefinitionKind): Promise<DefinitionDetail> {
    const definition = await this.database.definition.findFirst({
      where: { ...visibleTo(actor), id, kind: kind?.name },
      select: DEFINITION_COLUMNS,
    });
    if (!definition) throw notFound(kind?.title.toLowerCase() ?? 'entry');

    const revisions: PlantRecord[] = [];
    let record = await recordWithId(this.database, definition.recordId);
    while (record) {
      revisions.unshift(record);
      const { corrects } = record.body;
      record = corrects && (await recordWithId(this.database, corrects.recordId));
    }
    return { definition, revisions, referenced: await this.namedBy(actor, [definition]) };
  }

  /** What these name, and the standing definitions that apply to them. */
  private async namedBy(actor: Actor, definitions: Definition[]): Promise<Definition[]> {
    const projectIds = definitions.flatMap((definition) => definition.projectId ?? []);
    const ids = [...new Set([...definitionIdsIn(definitions), ...projectIds])];
    const loaded = await loadDefinitions(this.database, actor.plant.id, ids);
    return loaded.filter((definition) => maySee(actor, definition.projectId));
  }
}
