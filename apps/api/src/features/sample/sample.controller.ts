import {
  type Actor,
  type Link,
  linkSchema,
  Problem,
  type Role,
  sampleRoleSchema,
} from '@castbook/contracts';
import { Body, Controller, Get, HttpCode, Post, Put, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { Open, Permit, WhichSession, Who } from '../../access/permit';
import { type CurrentSession, Sessions } from '../../access/sessions';
import { FirstStart } from '../people/first-start';
import { spentLink } from '../people/password-links';
import { SamplePlant } from './sample-plant';

@ApiTags('Sample plant')
@Controller('sample')
export class SampleController {
  constructor(
    private readonly sample: SamplePlant,
    private readonly firstStart: FirstStart,
    private readonly sessions: Sessions,
  ) {}

  @Post()
  @Open('Explore the sample plant, with the token of the set-up link, which stays good')
  async explore(
    @Body({ schema: linkSchema }) { token }: Link,
    @Res({ passthrough: true }) response: Response,
  ): Promise<Actor> {
    if (!(await this.firstStart.accepts(token))) throw spentLink();
    const { id, plant } = (await this.sample.ensure()).engineer;
    return this.sessions.admit(response, { userId: id, plantId: plant.id }, 'switch');
  }

  @Get('progress')
  @Open('How much of the sample plant has been made, from 0 to 1')
  progress(): { share: number } {
    return { share: this.sample.progress };
  }

  @Put('role')
  @HttpCode(204)
  @Permit('read', 'See the sample plant in another role')
  async switchRole(
    @Who() actor: Actor,
    @WhichSession() session: CurrentSession,
    @Body({ schema: sampleRoleSchema }) { role }: { role: Role },
  ): Promise<void> {
    if (!actor.plant.isSample) {
      throw new Problem('forbidden', 'Roles can be switched only in the sample plant.');
    }
    const { id } = (await this.sample.staff())[role];
    await this.sessions.move(session, { userId: id, plantId: actor.plant.id });
  }
}
