import { type DynamicModule, Module } from '@nestjs/common';
import { Clock } from './clock';
import { Config } from './config';
import { Database } from './database/database';
import { Secrets } from './secrets';

/** What every feature may use without asking. */
@Module({})
export class CoreModule {
  static with(config: Config, clock = new Clock()): DynamicModule {
    return {
      module: CoreModule,
      global: true,
      providers: [
        { provide: Config, useValue: config },
        { provide: Clock, useValue: clock },
        Database,
        Secrets,
      ],
      exports: [Config, Clock, Database, Secrets],
    };
  }
}
