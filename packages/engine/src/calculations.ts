import { aggregateCalculations } from './aggregates';
import { asBuiltCalculations } from './as-built';
import { batchingCalculations } from './batching';
import { camberCalculations } from './camber';
import { freshConcreteCalculations } from './concrete';
import { curingCalculations } from './curing';
import { strengthCalculations } from './cylinders';
import { tolerancesCalculations } from './inspections';
import { stressingCalculations } from './stressing';
import { statisticsCalculations } from './trends';
import type { Calculation } from './verdicts';

/** Finds the calculation that a stored judgement names, so that it can be worked again. */
export function calculationNamed(name: string): Calculation<unknown> | undefined {
  const all: Calculation<unknown>[] = [
    aggregateCalculations,
    stressingCalculations,
    freshConcreteCalculations,
    batchingCalculations,
    curingCalculations,
    strengthCalculations,
    statisticsCalculations,
    camberCalculations,
    tolerancesCalculations,
    asBuiltCalculations,
  ].flat() as Calculation<unknown>[];
  return all.find((calculation) => calculation.name === name);
}
