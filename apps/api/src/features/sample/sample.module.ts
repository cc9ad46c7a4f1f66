import { Module } from '@nestjs/common';
import { AccessModule } from '../../access/access.module';
import { PeopleModule } from '../people/people.module';
import { SamplePlant } from './sample-plant';
import { SampleController } from './sample.controller';

@Module({
  imports: [AccessModule, PeopleModule],
  controllers: [SampleController],
  providers: [SamplePlant],
  exports: [SamplePlant],
})
export class SampleModule {}
