import {
  cylinderBreakSchema,
  cylinderDiscardSchema,
  cylinderSetSchema,
  strengthTestSchema,
} from '@castbook/contracts';

// The kinds are admitted and judged by reading the file, so the readers look them up by these.

export const SET = { name: 'cylinder-set', title: 'Cylinders made', schema: cylinderSetSchema };
export const BREAK = { name: 'cylinder-break', title: 'Break', schema: cylinderBreakSchema };
export const TEST = { name: 'strength-test', title: 'Strength test', schema: strengthTestSchema };
export const DISCARD = {
  name: 'cylinder-discard',
  title: 'Cylinder discarded',
  schema: cylinderDiscardSchema,
};

/** The cause of a nonconformance that says nothing of strength. */
export const WRONG_SIZE = 'cylinder-size';
