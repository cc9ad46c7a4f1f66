import { Module } from '@nestjs/common';
import { Backups } from './backups';
import { BackupsController } from './backups.controller';

@Module({ controllers: [BackupsController], providers: [Backups], exports: [Backups] })
export class BackupsModule {}
