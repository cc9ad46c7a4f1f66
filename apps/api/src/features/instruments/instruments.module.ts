import { Module } from '@nestjs/common';
import { Instruments } from './instruments';
import { InstrumentsController } from './instruments.controller';

@Module({ controllers: [InstrumentsController], providers: [Instruments], exports: [Instruments] })
export class InstrumentsModule {}
