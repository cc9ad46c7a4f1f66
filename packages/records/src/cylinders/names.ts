import {
  cylinderBreakSchema,
  cylinderDiscardSchema,
  cylinderSetSchema,
  setLinkSchema,
  setLoanSchema,
  setOriginSchema,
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

export const LINK = { name: 'shared-set', title: "Another pour's set used", schema: setLinkSchema };
export const LOAN = { name: 'set-loan', title: 'Set used by another pour', schema: setLoanSchema };
export const ORIGIN = {
  name: 'set-origin',
  title: "Shared set's mix and placing noted",
  schema: setOriginSchema,
};

/** The cause of a nonconformance that says nothing of strength. */
export const WRONG_SIZE = 'cylinder-size';
