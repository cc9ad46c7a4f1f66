import { newPersonSchema, type Actor, type NewPerson } from '@castbook/contracts';
import { Body, Controller, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Permit, Who } from '../access/permit';
import { People } from './people';

@ApiTags('People')
@Controller('people')
export class PeopleController {
  constructor(private readonly people: People) {}

  @Post()
  @Permit('administer', 'Add a person to the plant')
  add(
    @Who() actor: Actor,
    @Body({ schema: newPersonSchema }) person: NewPerson,
  ): Promise<{ id: string }> {
    return this.people.add(actor, person);
  }
}
