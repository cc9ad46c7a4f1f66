import {
  type Actor,
  type Delivery,
  type DeliveryCorrection,
  deliveryCorrectionSchema,
  type DeliveryQuery,
  deliveryQuerySchema,
  type Page,
  type Truckload,
  truckloadSchema,
} from '@castbook/contracts';
import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Permit, Who } from '../../access/permit';
import { IdParam } from '../../platform/http/schema.pipe';
import { DeliveryLists } from './delivery-lists';
import { Truckloads } from './truckloads';

@ApiTags('Shipping')
@Controller('deliveries')
export class DeliveriesController {
  constructor(
    private readonly lists: DeliveryLists,
    private readonly truckloads: Truckloads,
  ) {}

  @Get()
  @Permit('read', 'List deliveries, the latest first')
  list(
    @Who() actor: Actor,
    @Query({ schema: deliveryQuerySchema }) query: DeliveryQuery,
  ): Promise<Page<Delivery>> {
    return this.lists.page(actor, query);
  }

  @Post()
  @Permit('measure', 'Ship a truckload: all of its pieces, or none')
  async ship(
    @Who() actor: Actor,
    @Body({ schema: truckloadSchema }) truckload: Truckload,
  ): Promise<Delivery> {
    await this.truckloads.ship(actor, truckload);
    return this.lists.one(actor, truckload.id);
  }

  @Get(':id')
  @Permit('read', 'A delivery, with its pieces')
  read(@Who() actor: Actor, @IdParam('id') id: string): Promise<Delivery> {
    return this.lists.one(actor, id);
  }

  @Post(':id/corrections')
  @Permit('measure', "Correct a delivery's ticket, carrier and destination")
  async correct(
    @Who() actor: Actor,
    @IdParam('id') id: string,
    @Body({ schema: deliveryCorrectionSchema }) correction: DeliveryCorrection,
  ): Promise<Delivery> {
    await this.truckloads.correct(actor, id, correction);
    return this.lists.one(actor, id);
  }
}
