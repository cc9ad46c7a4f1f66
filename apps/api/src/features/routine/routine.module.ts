import { Module } from '@nestjs/common';
import { RoutineController } from './routine.controller';
import { Routines } from './routines';

@Module({ controllers: [RoutineController], providers: [Routines], exports: [Routines] })
export class RoutineModule {}
