import type { BackupStatus } from '@castbook/contracts';
import { Controller, Get, HttpCode, HttpStatus, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Permit } from '../../access/permit';
import { Backups } from './backups';

/** There is no download: a backup holds every plant, and an administrator answers for one. */
@ApiTags('Backups')
@Controller('backups')
export class BackupsController {
  constructor(private readonly backups: Backups) {}

  @Get()
  @Permit('administer', 'The backups on the server, and whether the newest is stale')
  status(): Promise<BackupStatus> {
    return this.backups.status();
  }

  @Post()
  @HttpCode(HttpStatus.ACCEPTED)
  @Permit('administer', 'Start a backup now')
  start(): Promise<BackupStatus> {
    return this.backups.startByHand();
  }
}
