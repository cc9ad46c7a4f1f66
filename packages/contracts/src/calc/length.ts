import { inUnit, parseQuantity, Refusal, UnreadableQuantity } from '@castbook/engine';
import * as z from 'zod/mini';
import { choice } from '../fields';
import { defineCalcKind } from './calc-kind';

const LENGTH_UNITS = {
  in: 'Inches',
  ft: 'Feet',
  mm: 'Millimeters',
  cm: 'Centimeters',
  m: 'Meters',
};

export const lengthCalc = defineCalcKind({
  name: 'length',
  summary: 'Reads a length as people type it',
  schema: z.strictObject({
    text: z.string(),
    unit: z.optional(choice('Unit of a bare number', LENGTH_UNITS)),
  }),
  run({ text, unit }) {
    try {
      const length = inUnit(parseQuantity(text, 'in', unit).value, 'in');
      return { values: { length }, checks: [], working: [], warnings: [] };
    } catch (error) {
      throw error instanceof UnreadableQuantity ? new Refusal('text', error.message) : error;
    }
  },
});
