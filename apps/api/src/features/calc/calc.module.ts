import { CALC_KINDS } from '@castbook/contracts';
import { Module } from '@nestjs/common';
import { calcControllerFor } from './calc.controller';

@Module({ controllers: CALC_KINDS.map(calcControllerFor) })
export class CalcModule {}
