import 'reflect-metadata';
import type { INestApplicationContext, Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { Clock } from './clock';
import type { Config } from './config';
import { CoreModule } from './core.module';

/** Starts one module for a command. No port is opened. */
export async function withServices<Result>(
  config: Config,
  module: Type,
  use: (app: INestApplicationContext) => Promise<Result>,
  clock?: Clock,
): Promise<Result> {
  const app = await NestFactory.createApplicationContext(
    { module, imports: [CoreModule.with(config, clock)] },
    { logger: ['error'], abortOnError: false },
  );
  try {
    return await use(app);
  } finally {
    await app.close();
  }
}
