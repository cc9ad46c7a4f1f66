import {
  brokenWires,
  builtInLimits,
  elongationSample,
  type Findings,
  jackCalibration,
  judge,
  mergeFindings,
  Refusal,
  strandReading,
  strandTargetsOf,
  STRESSING_BEDS,
  STRESSING_METHODS,
  stressingSheet,
} from '@castbook/engine';
import * as z from 'zod/mini';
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
  bed: z.optional(choice('Bed', STRESSING_BEDS)),
  length: z.optional(measure('Length between chucks', 'ft')),
  area: z.optional(measure('Strand area', 'in2')),
  modulus: z.optional(measure('Modulus', 'ksi')),
  strength: z.optional(measure('Tensile strength', 'ksi')),
  initialForce: z.optional(measure('Initial force', 'lb', OR_ZERO)),
  finalForce: measure('Final force', 'lb'),
  strands: z.optional(count('Strands on the bed', { min: 1 })),
  deadEndSeating: z.optional(measure('Dead-end seating', 'in', OR_ZERO)),
  liveEndSeating: z.optional(measure('Live-end seating', 'in', OR_ZERO)),
  spliceSeating: z.optional(measure('Splice seating', 'in', OR_ZERO)),
  bedShortening: z.optional(measure('Bed shortening', 'in', OR_ZERO)),
  anchorRodStretch: z.optional(measure('Anchor-rod stretch', 'in', OR_ZERO)),
  strandTemperature: z.optional(measure('Strand temperature', 'F')),
  concreteTemperature: z.optional(measure('Concrete temperature', 'F')),
  concreteLength: z.optional(measure('Length in concrete', 'ft', OR_ZERO)),
  pushDownLength: z.optional(measure('Length added by pushing down', 'in', OR_ZERO)),
  expectedElongation: z.optional(measure('Expected elongation', 'in')),
  tapeAfterSeating: z.optional(flag('The tape is read after seating')),
  calibration: z.optional(list('Calibration', calibrationPoint)),
  measured: z.optional(
    group('Measured', {
      force: z.optional(measure('Force', 'lb', OR_ZERO)),
      gaugePressure: z.optional(measure('Gauge pressure', 'psi', OR_ZERO)),
      elongation: z.optional(measure('Elongation', 'in', OR_ZERO)),
      forceOnly: z.optional(flag('Outside the sample, so it needs no elongation')),
    }),
  ),
  brokenWires: z.optional(list('Broken wires', count('Wires broken in one strand'))),
  jack: z.optional(
    group('Jack', {
      usedOn: day('Used on'),
      calibratedOn: z.optional(day('Calibrated on')),
      repairedOn: z.optional(day('Repaired on')),
      calibratedTogether: z.optional(flag('Calibrated together with its gauge')),
    }),
  ),
  withElongation: z.optional(list('Strands with an elongation', count('Strand', { min: 1 }))),
});

function allStrands(strands: number | undefined): number {
  if (strands === undefined) throw new Refusal('strands', 'Give the number of strands.');
  return strands;
}

export const stressingCalc = defineCalcKind({
  name: 'stressing',
  summary: "Calculates a strand's jack force and elongation, and judges what was measured",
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
