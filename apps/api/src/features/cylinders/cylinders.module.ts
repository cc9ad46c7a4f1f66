import { Module } from '@nestjs/common';
import { BreakRoom } from './break-room';
import { BreakRoomController } from './cylinders.controller';

@Module({ controllers: [BreakRoomController], providers: [BreakRoom], exports: [BreakRoom] })
export class CylindersModule {}
