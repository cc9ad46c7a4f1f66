import { Module } from '@nestjs/common';
import { TabletAddresses } from './addresses';
import { TabletAccessController } from './tablet-access.controller';

@Module({ controllers: [TabletAccessController], providers: [TabletAddresses] })
export class TabletAccessModule {}
