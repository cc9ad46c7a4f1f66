import { type Actor, type DefinitionQuery, definitionQuerySchema } from '@castbook/contracts';
import type { DefinitionDetail, DefinitionKind, DefinitionPage } from '@castbook/records';
import { Controller, Get, Query, type Type } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Permit, Who } from '../../access/permit';
import { AnswersWith } from '../../platform/http/openapi';
import { IdParam } from '../../platform/http/schema.pipe';
import { DefinitionLists } from './definition-lists';

export function definitionControllerFor(kind: DefinitionKind, route: string): Type {
  @ApiTags(kind.plural)
  @Controller(route)
  class DefinitionController {
    constructor(private readonly lists: DefinitionLists) {}

    @Get()
    @AnswersWith(200, 'DefinitionPage')
    @Permit('read', `List: ${kind.plural}`)
    list(
      @Who() actor: Actor,
      @Query({ schema: definitionQuerySchema }) query: DefinitionQuery,
    ): Promise<DefinitionPage> {
      return this.lists.page(actor, kind, query);
    }

    @Get(':id')
    @AnswersWith(200, 'DefinitionDetail')
    @Permit('read', `${kind.title}, with its revisions`)
    read(@Who() actor: Actor, @IdParam('id') id: string): Promise<DefinitionDetail> {
      return this.lists.detail(actor, id, kind);
    }
  }
  return Object.defineProperty(DefinitionController, 'name', { value: kind.name });
}
