import { newPersonSchema, type Actor, type NewPerson, type StaffMember } from '@castbook/contracts';
import { Body, Controller, Get, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Permit, Who } from '../access/permit';
import { People } from './people';

@ApiTags('People')
@Controller('people')
export class PeopleController {
  constructor(private readonly people: People) {}

  @Get('staff')
  @Permit('read-plant', "The plant's staff who have access today")
  staff(@Who() actor: Actor): Promise<StaffMember[]> {
    return this.people.staff(actor);
  }

  @Post()
  @Permit('administer', 'Add a person to the plant')
  add(
    @Who() actor: Actor,
    @Body({ schema: newPersonSchema }) person: NewPerson,
  ): Promise<{ id: string }> {
    return this.people.add(actor, person);
  }
}
