import { Module } from '@nestjs/common';
import { LabLists } from './lab-lists';
import { LabController } from './lab.controller';

@Module({ controllers: [LabController], providers: [LabLists] })
export class LabModule {}
