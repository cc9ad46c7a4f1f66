import { CEMENTITIOUS_NAMES } from '@castbook/engine';
import * as z from 'zod/mini';
import { choice, group, list, measure, reference, text } from '../fields';

export const cementitiousKindField = choice('Kind', CEMENTITIOUS_NAMES);

const cementitious = group('Cementitious material', {
  kind: cementitiousKindField,
  name: z.optional(text('Name', { max: 60 })),
  weight: measure('Weight', 'lbm'),
});

const aggregate = group('Aggregate', {
  stockpileId: reference('Stockpile', 'stockpile'),
  weight: measure('Weight, saturated surface-dry', 'lbm'),
});

const admixture = group('Admixture', {
  name: text('Name', { max: 60, help: 'As the batch tickets spell it.' }),
  dose: measure('Dose', 'floz', { help: 'For the whole design volume.' }),
});

/** What a mix design puts into one volume of concrete. */
export const proportionsField = group(
  'Proportions',
  {
    volume: measure('Design volume', 'yd3', {
      plausible: [0.25, 15],
      help: 'The volume that these amounts make, usually one cubic yard or one cubic meter.',
    }),
    cementitiousMaterials: list('Cementitious materials', cementitious, { min: 1, max: 6 }),
    aggregates: list('Aggregates', aggregate, { min: 1, max: 10 }),
    water: measure('Water', 'gal', { help: 'All of it, with the free water in the aggregates.' }),
    admixtures: z.optional(list('Admixtures', admixture, { max: 10 })),
    relativeYield: z.optional(
      group(
        'Relative yield',
        { min: z.optional(measure('Least', '%')), max: z.optional(measure('Most', '%')) },
        { help: "A load's yield over the volume on its ticket. Left empty, it is not judged." },
      ),
    ),
  },
  { help: 'With these, Castbook gives the batch weights and checks each ticket against them.' },
);
