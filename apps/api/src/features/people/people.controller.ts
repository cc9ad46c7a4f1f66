import {
  type Actor,
  type AddedPerson,
  type ListedPerson,
  type NewPerson,
  newPersonSchema,
  type PasswordLink,
  type PersonChange,
  personChangeSchema,
  type StaffMember,
} from '@castbook/contracts';
import { Body, Controller, Get, HttpCode, Post, Put } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { AlsoInSample, InPerson, Permit, Who } from '../../access/permit';
import { IdParam } from '../../platform/http/schema.pipe';
import { People } from './people';
import { PeopleList } from './people-list';

@ApiTags('People')
@Controller('people')
export class PeopleController {
  constructor(
    private readonly people: People,
    private readonly list: PeopleList,
  ) {}

  @Get()
  @Permit('administer', 'Everyone who has or had access to the plant')
  @AlsoInSample()
  everyone(@Who() actor: Actor): Promise<ListedPerson[]> {
    return this.list.everyone(actor);
  }

  @Get('staff')
  @Permit('read-plant', "The plant's staff who have access today")
  staff(@Who() actor: Actor): Promise<StaffMember[]> {
    return this.list.staff(actor);
  }

  @Post()
  @Permit('administer', 'Add a person to the plant, or invite an inspector')
  add(
    @Who() actor: Actor,
    @Body({ schema: newPersonSchema }) person: NewPerson,
  ): Promise<AddedPerson> {
    return this.people.add(actor, person);
  }

  @Put(':id')
  @HttpCode(204)
  @Permit('administer', "Change a person's name, role or projects, or end their access")
  change(
    @Who() actor: Actor,
    @IdParam('id') id: string,
    @Body({ schema: personChangeSchema }) change: PersonChange,
  ): Promise<void> {
    return this.people.change(actor, id, change);
  }

  @Post(':id/link')
  @Permit('administer', 'Make a one-time link with which a person chooses a new password')
  @InPerson()
  offerLink(@Who() actor: Actor, @IdParam('id') id: string): Promise<PasswordLink> {
    return this.people.offerLink(actor, id);
  }
}
