import { type Actor, plantSchema, type PlantSettings } from '@castbook/contracts';
import { Body, Controller, Post, Put } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { InPerson, Permit, Who } from '../../access/permit';
import { type PlantDetails, Plants } from './plants';

@ApiTags('Plants')
@Controller()
export class PlantsController {
  constructor(private readonly plants: Plants) {}

  @Put('plant')
  @Permit('administer', "Change the plant's name, time zone or units")
  change(
    @Who() actor: Actor,
    @Body({ schema: plantSchema }) details: PlantDetails,
  ): Promise<PlantSettings> {
    return this.plants.change(actor, details);
  }

  @Post('plants')
  @Permit('administer', 'Set up another plant, with you as its administrator')
  @InPerson()
  found(
    @Who() actor: Actor,
    @Body({ schema: plantSchema }) details: PlantDetails,
  ): Promise<PlantSettings> {
    return this.plants.foundAnother(actor, details);
  }
}
