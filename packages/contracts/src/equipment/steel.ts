import * as z from 'zod/mini';
import { attachment, choice, day, flag, list, reference, strandSizeField, text } from '../fields';
import { retiredField } from '../plant';

const COUNTRY = { max: 60, help: 'From the mill certificate, such as USA.' };

export const originFields = {
  meltedIn: z.optional(text('Country of melt', COUNTRY)),
  manufacturedIn: z.optional(text('Country of manufacture', COUNTRY)),
};

export const STEEL_FORM_NAMES = {
  rebar: 'Rebar',
  mesh: 'Mesh',
  plate: 'Plates',
  insert: 'Inserts',
} as const;

export const steelLotSchema = z.strictObject({
  name: text('Lot number', { max: 60 }),
  form: choice('Kind of steel', STEEL_FORM_NAMES),
  heat: text('Heat', { max: 60 }),
  product: z.optional(text('Product', { help: 'Such as #4 Grade 60.' })),
  supplier: z.optional(text('Supplier')),
  ...originFields,
  certificate: z.optional(attachment('Mill certificate')),
  retired: retiredField,
});

export const welderCertificationSchema = z.strictObject({
  welder: text('Welder', { max: 100, help: 'They need no account in Castbook.' }),
  process: text('Process', { max: 100, help: 'As on the certificate, such as SMAW.' }),
  expiresOn: day('Expires on', { help: 'Their welding after this day is flagged.' }),
  certificate: z.optional(attachment('Certificate')),
  retired: retiredField,
});

export const BOND_RESULT_NAMES = { pass: 'Passed', fail: 'Failed' } as const;

export const bondTestSchema = z.strictObject({
  supplier: text('Supplier', { help: 'As it is written on the strand packs.' }),
  testedOn: day('Tested on'),
  method: text('Method', { max: 100, help: 'As the report names it.' }),
  size: z.optional(strandSizeField),
  result: choice('Result', BOND_RESULT_NAMES),
  finding: z.optional(text('Figures', { help: 'What the report measured, with its units.' })),
  validUntil: z.optional(day('Valid until', { help: 'Stressing after this day is flagged.' })),
  certificate: z.optional(attachment('Report')),
  retired: retiredField,
});

/** With no piece, it is for every piece on the pour. */
export const steelUseSchema = z.strictObject({
  pieceId: z.optional(reference('Piece', 'piece')),
  lotIds: z.optional(list('Steel lots', reference('Lot', 'steel-lot'), { max: 60 })),
  welderIds: z.optional(list('Welders', reference('Welder', 'welder-certification'), { max: 30 })),
  weldedOn: z.optional(day('Welded on', { help: 'Left empty, it is the day of this entry.' })),
  noReinforcement: z.optional(flag('The drawings call for no rebar or mesh')),
});
