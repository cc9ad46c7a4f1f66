import {
  detensioningSchema,
  linePlaceSchema,
  placingSchema,
  pourSchema,
  rulingSchema,
} from '@castbook/contracts';

// The kinds are admitted by reading the file, so the readers look them up by these.
export const PLAN = { name: 'pour', title: 'Pour planned', schema: pourSchema };
export const LINE_PLACE = { name: 'line-place', title: 'Put on the pour', schema: linePlaceSchema };
export const PLACING = { name: 'placing', title: 'Concrete placed', schema: placingSchema };
export const RULING = { name: 'ruling', title: 'Ruling on a revision', schema: rulingSchema };
export const DETENSIONING = {
  name: 'detensioning',
  title: 'Detensioning',
  schema: detensioningSchema,
};
