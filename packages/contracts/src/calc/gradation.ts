import {
  builtInLimits,
  gradingNamed,
  judge,
  type Mass,
  Refusal,
  SIEVE_NAMES,
  sieveAnalysis,
  type SieveAnalysisInput,
  sieveNamed,
} from '@castbook/engine';
import * as z from 'zod/mini';
import { designFinenessModulusField, sampleMassFields } from '../aggregates';
import { measure, text, valuesOf } from '../fields';
import { defineCalcKind, specField } from './calc-kind';

function bySieve(written: Record<string, Mass>): SieveAnalysisInput['retained'] {
  const retained: SieveAnalysisInput['retained'] = {};
  for (const [name, mass] of Object.entries(written)) {
    const sieve = name.trim().toLowerCase() === 'pan' ? 'pan' : sieveNamed(name);
    if (!sieve) {
      const names = Object.values(SIEVE_NAMES).join(', ');
      throw new Refusal('retained', `"${name}" is not a sieve. Use ${names} or pan.`);
    }
    if (sieve in retained) throw new Refusal('retained', `The sieve "${name}" is given twice.`);
    retained[sieve] = mass;
  }
  return retained;
}

export const gradationCalc = defineCalcKind({
  name: 'gradation',
  summary: "Judges a sieve analysis against its grading's band",
  schema: z.strictObject({
    spec: specField,
    grading: text('Grading', { help: 'fine, No. 57, No. 67, No. 7 or No. 8.' }),
    ...sampleMassFields,
    retained: z
      .record(z.string(), measure('Mass', 'g', { sign: 'zero-or-more' }))
      .check(
        z.describe('The mass on each sieve by itself, under names such as "No. 4" and "pan".'),
      ),
    designFinenessModulus: designFinenessModulusField,
  }),
  run({ spec, ...given }) {
    const input = valuesOf(given);
    const grading = gradingNamed(input.grading);
    if (!grading) throw new Refusal('grading', 'Use one of: fine, No. 57, No. 67, No. 7, No. 8.');
    const retained = bySieve(input.retained);
    return judge(sieveAnalysis, { ...input, grading, retained }, builtInLimits(spec));
  },
});
