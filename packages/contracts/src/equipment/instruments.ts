import * as z from 'zod/mini';
import { attachment, day, group, list, measure, text, withDefault } from '../fields';
import { retiredField } from '../plant';

const certificate = {
  dueOn: z.optional(
    day('Calibration due', { help: 'Work done with it after this day is flagged.' }),
  ),
  certificate: z.optional(attachment('Certificate')),
  retired: retiredField,
};

const gaugePoint = group('Point', {
  pressure: measure('Gauge pressure', 'psi', { sign: 'zero-or-more', plausible: [0, 15_000] }),
  force: measure('Force', 'kip', { sign: 'zero-or-more' }),
});

export const jackSchema = z.strictObject({
  name: text('Name', { max: 60 }),
  gauge: z.optional(text('Gauge', { max: 60, help: 'The one that was calibrated with it.' })),
  calibratedOn: day('Calibrated on'),
  repairedOn: z.optional(day('Last repaired on')),
  ...certificate,
  curve: withDefault(
    list('Calibration curve', gaugePoint, {
      max: 50,
      help: 'From the certificate. Leave it empty if the gauge reads force.',
    }),
    [],
  ),
});

/** A testing machine or a temperature sensor. */
export const instrumentSchema = z.strictObject({
  name: text('Name', { max: 60 }),
  serial: z.optional(text('Serial number', { max: 60 })),
  calibratedOn: z.optional(day('Calibrated on')),
  ...certificate,
});
