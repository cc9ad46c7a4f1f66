import { DEFINITION_KINDS, pieceKind } from '@castbook/records';
import { Module } from '@nestjs/common';
import { DefinitionLists } from './definition-lists';
import { definitionControllerFor } from './definitions.controller';

@Module({
  // Pieces have lists of their own, which say where each piece is.
  controllers: DEFINITION_KINDS.flatMap((kind) =>
    kind.route && kind !== pieceKind ? definitionControllerFor(kind, kind.route) : [],
  ),
  providers: [DefinitionLists],
  exports: [DefinitionLists],
})
export class DefinitionsModule {}
