import {
  type Actor,
  brokerSchema,
  type BrokerSettings,
  type BrokerStatus,
  LIVE_LIMITS,
  type LiveReadings,
  type NewSensorToken,
  type ReadingsReceipt,
  readSentReadings,
  type SensorTokenListing,
  sensorTokenSchema,
  sentReadingsSchema,
} from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import { releasedAt } from '@castbook/records';
import { Body, Controller, Delete, Get, HttpCode, Post, Put, Req } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Request } from 'express';
import { OwnToken, Permit, Who } from '../../../access/permit';
import { latestOf, waitingFor } from '../../../ledger/live-readings';
import { PourFiles } from '../../../ledger/pour-files';
import { Database } from '../../../platform/database/database';
import { DocumentedBody } from '../../../platform/http/openapi';
import { IdParam } from '../../../platform/http/schema.pipe';
import { Brokers } from './brokers';
import { SensorReadings } from './sensor-readings';
import { SensorTokens } from './sensor-tokens';

@ApiTags('Live sensors')
@Controller()
export class SensorsController {
  constructor(
    private readonly tokens: SensorTokens,
    private readonly readings: SensorReadings,
    private readonly brokers: Brokers,
    private readonly files: PourFiles,
    private readonly database: Database,
  ) {}

  @Post('sensor-readings')
  @HttpCode(200)
  @OwnToken('Send live readings, with a sensor token')
  @DocumentedBody(sentReadingsSchema)
  async receive(@Req() { headers, body }: Request): Promise<ReadingsReceipt> {
    const count = Array.isArray(body?.readings) ? body.readings.length : 0;
    const max = LIVE_LIMITS.readingsPerRequest;
    const token = await this.tokens.admit(headers.authorization, count > max ? 0 : count);
    if (count > max) throw new Refusal('readings', `Send at most ${max} readings at once.`);
    return this.readings.receive(token.plantId, readSentReadings(body), token.sensorIds);
  }

  @Get('pours/:pourId/live-readings')
  @Permit('read', "What a pour's live sensors have sent that is not in its ledger yet")
  async live(@Who() actor: Actor, @IdParam('pourId') pourId: string): Promise<LiveReadings> {
    const file = await this.files.read(actor, pourId);
    const waiting = await waitingFor(this.database, file);
    return {
      unsealed: waiting.map(({ sensorId, readings }) => ({ sensorId, readings })),
      // After release, a sensor may lie in another project's pour.
      latest: releasedAt(file) || actor.projectIds ? [] : await latestOf(this.database, file),
    };
  }

  @Get('sensor-tokens')
  @Permit('administer', 'List sensor tokens')
  listTokens(@Who() actor: Actor): Promise<SensorTokenListing[]> {
    return this.tokens.list(actor);
  }

  @Post('sensor-tokens')
  @Permit('administer', 'Make a token for some sensors. It is shown only once')
  issueToken(
    @Who() actor: Actor,
    @Body({ schema: sensorTokenSchema }) wanted: NewSensorToken,
  ): Promise<{ id: string; token: string }> {
    return this.tokens.issue(actor, wanted);
  }

  @Delete('sensor-tokens/:id')
  @Permit('administer', 'Revoke a sensor token')
  revokeToken(@Who() actor: Actor, @IdParam('id') id: string): Promise<void> {
    return this.tokens.revoke(actor, id);
  }

  @Get('sensor-broker')
  @Permit('administer', "The plant's MQTT broker, and whether it is connected")
  broker(@Who() actor: Actor): Promise<BrokerStatus> {
    return this.brokers.status(actor);
  }

  @Put('sensor-broker')
  @Permit('administer', "Set the plant's MQTT broker")
  setBroker(
    @Who() actor: Actor,
    @Body({ schema: brokerSchema }) settings: BrokerSettings,
  ): Promise<void> {
    return this.brokers.set(actor, settings);
  }

  @Post('sensor-broker/resume')
  @Permit('administer', 'Listen to the MQTT broker again after a restore')
  resumeBroker(@Who() actor: Actor): Promise<void> {
    return this.brokers.resume(actor);
  }

  @Delete('sensor-broker')
  @Permit('administer', 'Stop listening to the MQTT broker')
  removeBroker(@Who() actor: Actor): Promise<void> {
    return this.brokers.remove(actor);
  }
}
