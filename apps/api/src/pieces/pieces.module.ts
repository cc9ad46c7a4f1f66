import { Module } from '@nestjs/common';
import { PieceLists } from './piece-lists';
import { PiecesController } from './pieces.controller';

@Module({ controllers: [PiecesController], providers: [PieceLists], exports: [PieceLists] })
export class PiecesModule {}
