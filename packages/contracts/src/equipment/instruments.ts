import * as z from 'zod';
import { attachment, day, group, list, measure, text } from '../fields';
import { retiredField } from '../plant';

const certificate = {
  dueOn: day('Calibration due', {
    help: 'Work done with it after this day is flagged.',
  }).optional(),
  certificate: attachment('Certificate').optional(),
  retired: retiredField,
};

const gaugePoint = group('Point', {
  pressure: measure('Gauge pressure', 'psi', { sign: 'zero-or-more', plausible: [0, 15_000] }),
  force: measure('Force', 'kip', { sign: 'zero-or-more' }),
});

export const jackSchema = z.strictObject({
  name: text('Name', { max: 60 }),
  gauge: text('Gauge', { max: 60, help: 'The one that was calibrated with it.' }).optional(),
  calibratedOn: day('Calibrated on'),
  repairedOn: day('Last repaired on').optional(),
  ...certificate,
  curve: list('Calibration curve', gaugePoint, {
    max: 50,
    help: 'From the certificate. Leave it empty if the gauge reads force.',
  }).default([]),
});

/** A testing machine or a temperature sensor. */
export const instrumentSchema = z.strictObject({
  name: text('Name', { max: 60 }),
  serial: text('Serial number', { max: 60 }).optional(),
  calibratedOn: day('Calibrated on').optional(),
  ...certificate,
});
