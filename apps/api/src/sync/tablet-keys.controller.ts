import {
  Problem,
  tabletKeyRequestSchema,
  type Actor,
  type IssuedTabletKey,
  type TabletKeyListing,
  type TabletKeyRequest,
} from '@castbook/contracts';
import { Body, Controller, Delete, Get, HttpCode, Post, Req } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Request } from 'express';
import { Permit, Who } from '../access/permit';
import { IdParam } from '../http/schema.pipe';
import { TabletKeys } from './tablet-keys';

/** Neither an API token nor a PIN may make itself a longer life. */
function requirePassword(request: Request): void {
  if (!request.headers.authorization) return;
  throw new Problem('forbidden', 'Sign in with your password to do this.');
}

@ApiTags('Tablets')
@Controller()
export class TabletKeysController {
  constructor(private readonly keys: TabletKeys) {}

  @Post('tablet-keys')
  @Permit('measure', 'Get or renew the key that proves your entries on one device')
  issue(
    @Who() actor: Actor,
    @Req() request: Request,
    @Body({ schema: tabletKeyRequestSchema }) asked: TabletKeyRequest,
  ): Promise<IssuedTabletKey> {
    requirePassword(request);
    return this.keys.issue(actor, asked);
  }

  @Get('tablet-keys')
  @Permit('measure', "The devices that hold your key. An administrator sees everyone's")
  list(@Who() actor: Actor): Promise<TabletKeyListing[]> {
    return this.keys.list(actor);
  }

  @Delete('tablet-keys/:id')
  @HttpCode(204)
  @Permit('measure', 'Revoke a key and its PIN, as for a lost tablet')
  revoke(@Who() actor: Actor, @IdParam('id') id: string): Promise<void> {
    return this.keys.revoke(actor, id);
  }
}
