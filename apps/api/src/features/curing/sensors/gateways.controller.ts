import {
  type Actor,
  type GatewayMapping,
  gatewayMappingSchema,
  type GatewayStatus,
  type ReadingsReceipt,
} from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import { Body, Controller, Delete, Get, HttpCode, Post, Put, Req } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Request } from 'express';
import { OwnToken, Permit, Who } from '../../../access/permit';
import { Gateways, refuseLongMessage } from './gateways';
import { SensorReadings } from './sensor-readings';
import { SensorTokens } from './sensor-tokens';

@ApiTags('Live sensors')
@Controller()
export class GatewaysController {
  constructor(
    private readonly gateways: Gateways,
    private readonly tokens: SensorTokens,
    private readonly readings: SensorReadings,
  ) {}

  @Post('gateway-messages')
  @HttpCode(200)
  @OwnToken("Send a gateway's own JSON message, with a sensor token")
  async receive(@Req() { headers, body }: Request): Promise<ReadingsReceipt> {
    const { plantId, sensorIds } = await this.tokens.admit(
      headers.authorization,
      [body].flat().length,
    );
    if (body === undefined) throw new Refusal('message', 'Send it as application/json.');
    refuseLongMessage(Buffer.byteLength(JSON.stringify(body)));
    return this.readings.receive(plantId, await this.gateways.readingsIn(plantId, body), sensorIds);
  }

  @Get('sensor-gateway')
  @Permit('administer', "How the gateway's messages are read, and the latest of them")
  status(@Who() actor: Actor): Promise<GatewayStatus> {
    return this.gateways.status(actor);
  }

  @Put('sensor-gateway')
  @Permit('administer', "Say how the gateway's messages are read")
  set(
    @Who() actor: Actor,
    @Body({ schema: gatewayMappingSchema }) mapping: GatewayMapping,
  ): Promise<void> {
    return this.gateways.set(actor, mapping);
  }

  @Delete('sensor-gateway')
  @Permit('administer', "Stop reading the gateway's messages")
  remove(@Who() actor: Actor): Promise<void> {
    return this.gateways.set(actor, undefined);
  }
}
