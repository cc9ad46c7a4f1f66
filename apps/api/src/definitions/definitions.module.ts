import { definitionQuerySchema, type Actor, type DefinitionQuery } from '@castbook/contracts';
import {
  DEFINITION_KINDS,
  pieceKind,
  type DefinitionDetail,
  type DefinitionKind,
  type DefinitionPage,
} from '@castbook/records';
import { Controller, Get, Module, Query, type Type } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Permit, Who } from '../access/permit';
import { IdParam } from '../http/schema.pipe';
import { DefinitionLists } from './definition-lists';

function controllerFor(kind: DefinitionKind, route: string): Type {
  @ApiTags(kind.plural)
  @Controller(route)
  class DefinitionController {
    constructor(private readonly lists: DefinitionLists) {}

    @Get()
    @Permit('read', `List: ${kind.plural}`)
    list(
      @Who() actor: Actor,
      @Query({ schema: definitionQuerySchema }) query: DefinitionQuery,
    ): Promise<DefinitionPage> {
      return this.lists.page(actor, kind, query);
    }

    @Get(':id')
    @Permit('read', `${kind.title}, with its revisions`)
    read(@Who() actor: Actor, @IdParam('id') id: string): Promise<DefinitionDetail> {
      return this.lists.detail(actor, id, kind);
    }
  }
  return Object.defineProperty(DefinitionController, 'name', { value: kind.name });
}

@Module({
  // Pieces have lists of their own, which say where each piece is.
  controllers: DEFINITION_KINDS.flatMap((kind) =>
    kind.route && kind !== pieceKind ? controllerFor(kind, kind.route) : [],
  ),
  providers: [DefinitionLists],
  exports: [DefinitionLists],
})
export class DefinitionsModule {}
