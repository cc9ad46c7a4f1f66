import {
  type Actor,
  type IssuedTabletKey,
  type PinProof,
  pinProofSchema,
  type TabletKeyListing,
  type TabletKeyRequest,
  tabletKeyRequestSchema,
} from '@castbook/contracts';
import { Body, Controller, Delete, Get, HttpCode, Post, Put, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { InPerson, Open, Permit, Who } from '../../access/permit';
import { IdParam } from '../../platform/http/schema.pipe';
import { Pins } from './pins';
import { TabletKeys } from './tablet-keys';

@ApiTags('Tablets')
@Controller()
export class TabletKeysController {
  constructor(
    private readonly keys: TabletKeys,
    private readonly pins: Pins,
  ) {}

  @Post('tablet-keys')
  @InPerson()
  @Permit('measure', 'Get or renew the key that proves your entries on one device')
  issue(
    @Who() actor: Actor,
    @Body({ schema: tabletKeyRequestSchema }) request: TabletKeyRequest,
  ): Promise<IssuedTabletKey> {
    return this.keys.issue(actor, request);
  }

  @Get('tablet-keys')
  @Permit('measure', "The devices that hold your key. An administrator sees everyone's")
  list(@Who() actor: Actor): Promise<TabletKeyListing[]> {
    return this.keys.list(actor);
  }

  @Delete('tablet-keys/:id')
  @HttpCode(204)
  @InPerson()
  @Permit('measure', 'Revoke a key and its PIN, as for a lost tablet')
  revoke(@Who() actor: Actor, @IdParam('id') id: string): Promise<void> {
    return this.keys.revoke(actor, id);
  }

  @Put('tablet-keys/pin')
  @HttpCode(204)
  @InPerson()
  @Permit('measure', 'Choose your PIN for one device')
  setPin(@Who() actor: Actor, @Body({ schema: pinProofSchema }) proof: PinProof): Promise<void> {
    return this.pins.set(actor, proof);
  }

  @Post('pin-session')
  @Open("Take a shared tablet over by PIN, with a technician's powers only")
  switchUser(
    @Body({ schema: pinProofSchema }) proof: PinProof,
    @Res({ passthrough: true }) response: Response,
  ): Promise<Actor | undefined> {
    return this.pins.switchTo(response, proof);
  }
}
