import {
  brokenWires,
  builtInLimits,
  elongationSample,
  jackCalibration,
  judge,
  mergeFindings,
  Refusal,
  strandReading,
  strandTargetsOf,
  STRESSING_BEDS,
  STRESSING_METHODS,
  stressingSheet,
  type Findings,
} from '@castbook/engine';
import * as z from 'zod';
import { choice, count, day, flag, group, list, measure, valuesOf } from '../fields';
import { defineCalcKind, specField } from './calc-kind';

const OR_ZERO = { sign: 'zero-or-more' } as const;

const calibrationPoint = z.tuple([
  measure('Gauge pressure', 'psi', OR_ZERO),
  measure('Force', 'lb', OR_ZERO),
]);

const schema = z.strictObject({
  spec: specField,
  method: choice('Method', STRESSING_METHODS),
  bed: choice('Bed', STRESSING_BEDS).optional(),
  length: measure('Length between chucks', 'ft').optional(),
  area: measure('Strand area', 'in2').optional(),
  modulus: measure('Modulus', 'ksi').optional(),
  strength: measure('Tensile strength', 'ksi').optional(),
  initialForce: measure('Initial force', 'lb', OR_ZERO).optional(),
  finalForce: measure('Final force', 'lb'),
  strands: count('Strands on the bed', { min: 1 }).optional(),
  deadEndSeating: measure('Dead-end seating', 'in', OR_ZERO).optional(),
  liveEndSeating: measure('Live-end seating', 'in', OR_ZERO).optional(),
  spliceSeating: measure('Splice seating', 'in', OR_ZERO).optional(),
  bedShortening: measure('Bed shortening', 'in', OR_ZERO).optional(),
  anchorRodStretch: measure('Anchor-rod stretch', 'in', OR_ZERO).optional(),
  strandTemperature: measure('Strand temperature', 'F').optional(),
  concreteTemperature: measure('Concrete temperature', 'F').optional(),
  concreteLength: measure('Length in concrete', 'ft', OR_ZERO).optional(),
  pushDownLength: measure('Length added by pushing down', 'in', OR_ZERO).optional(),
  expectedElongation: measure('Expected elongation', 'in').optional(),
  calibration: list('Calibration', calibrationPoint).optional(),
  measured: group('Measured', {
    force: measure('Force', 'lb', OR_ZERO).optional(),
    gaugePressure: measure('Gauge pressure', 'psi', OR_ZERO).optional(),
    elongation: measure('Elongation', 'in', OR_ZERO).optional(),
    forceOnly: flag('Outside the sample, so it needs no elongation').optional(),
  }).optional(),
  brokenWires: list('Broken wires', count('Wires broken in one strand')).optional(),
  jack: group('Jack', {
    usedOn: day('Used on'),
    calibratedOn: day('Calibrated on').optional(),
    repairedOn: day('Repaired on').optional(),
    calibratedTogether: flag('Calibrated together with its gauge').optional(),
  }).optional(),
  withElongation: list('Strands with an elongation', count('Strand', { min: 1 })).optional(),
});

function allStrands(strands: number | undefined): number {
  if (strands === undefined) throw new Refusal('strands', 'Give the number of strands.');
  return strands;
}

export const stressingCalc = defineCalcKind({
  name: 'stressing',
  summary: "Works out a strand's jack force and elongation, and judges what was measured",
  schema,
  run(input) {
    const { spec, measured, brokenWires: damaged, jack, withElongation, ...plan } = valuesOf(input);
    const limits = builtInLimits(spec);

    const sheet = judge(stressingSheet, plan, limits);
    const reading = { ...measured, calibration: plan.calibration, targets: strandTargetsOf(sheet) };
    const parts: Findings[] = [sheet, judge(strandReading, reading, limits)];
    if (damaged) {
      const groups = [{ strands: allStrands(plan.strands), brokenWires: damaged }];
      parts.push(judge(brokenWires, { groups }, limits));
    }
    if (jack) parts.push(judge(jackCalibration, jack, limits));
    if (withElongation) {
      const sample = { strands: allStrands(plan.strands), withElongation };
      parts.push(judge(elongationSample, sample, limits));
    }
    return mergeFindings(parts);
  },
});
