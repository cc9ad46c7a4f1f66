import { type CalcAnswer, type CalcKind, runCalc } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import { Body, Controller, HttpCode, Post, type Type } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import * as z from 'zod/mini';
import { Permit } from '../../access/permit';
import { AnswersWith, DocumentedBody } from '../../platform/http/openapi';

export function calcControllerFor(kind: CalcKind): Type {
  @ApiTags('Calculations')
  @Controller(`calc/${kind.name}`)
  class CalcController {
    @Post()
    @HttpCode(200)
    @AnswersWith(200, 'CalcReply')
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
