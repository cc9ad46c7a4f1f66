import { CALC_KINDS, runCalc, type CalcAnswer, type CalcKind } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import { Body, Controller, HttpCode, Module, Post, type Type } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import * as z from 'zod/mini';
import { Permit } from '../access/permit';
import { DocumentedBody } from '../http/openapi';

function controllerFor(kind: CalcKind): Type {
  @ApiTags('Calculations')
  @Controller(`calc/${kind.name}`)
  class CalcController {
    @Post()
    @HttpCode(200)
    @Permit('read', kind.summary)
    @DocumentedBody(z.union([kind.schema, z.array(kind.schema)]))
    calc(@Body() input: unknown): CalcAnswer | CalcAnswer[] {
      const answer = runCalc(kind, input);
      if ('error' in answer) throw new Refusal(answer.error.field, answer.error.message);
      return answer;
    }
  }
  return Object.defineProperty(CalcController, 'name', { value: kind.name });
}

@Module({ controllers: CALC_KINDS.map(controllerFor) })
export class CalcModule {}
