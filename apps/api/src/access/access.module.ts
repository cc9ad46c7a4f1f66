import { Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { AccessGuard } from './access.guard';
import { Passwords } from './passwords';
import { Sessions } from './sessions';
import { Throttle } from './throttle';

@Module({
  providers: [Sessions, Passwords, Throttle, { provide: APP_GUARD, useClass: AccessGuard }],
  exports: [Sessions, Passwords, Throttle],
})
export class AccessModule {}
