import { fieldsOf, strandPackSchema } from '@castbook/contracts';
import { strandPackKind } from '@castbook/records';
import { columnsOf, withTraits } from '../columns';
import { addUnlessKnown } from './definitions';
import { type Importer, MAX_RECORDS } from './importer';
import { GRADE_COLUMN, sizeOfGrade } from './strand-grade';

export const strandPacksImporter: Importer = {
  columns: withTraits(
    [
      ...columnsOf(fieldsOf(strandPackSchema), {
        name: ['Pack', 'Pack ID', 'Coil', 'Coil number', 'Reel', 'Reel number', 'Name'],
        heat: ['Heat number', 'Melt', 'Lot', 'Lot number'],
        size: ['Strand size', 'Size', 'Diameter', 'Nominal diameter'],
        area: ['Steel area', 'Actual area', 'Aps'],
        modulus: ['Modulus of elasticity', 'Elastic modulus', 'MOE', 'E', 'Eps'],
        supplier: ['Mill', 'Manufacturer', 'Vendor'],
        meltedIn: ['Melted in', 'Melt country', 'Country melted'],
        manufacturedIn: ['Manufactured in', 'Made in', 'Country manufactured'],
      }),
      GRADE_COLUMN,
    ],
    { area: { hint: /^(a|as|aps)\b/ }, modulus: { hint: /\b(mod|moe|e|eps|elastic\w*)\b/ } },
  ),
  needs: [['name'], ['heat'], ['size']],
  maxRows: MAX_RECORDS,
  examples: [
    {
      name: 'EXAMPLE-1',
      heat: '00412',
      size: '1/2 in',
      area: '0.1528 in2',
      modulus: '28600 ksi',
      supplier: 'Example mill',
      meltedIn: 'USA',
      manufacturedIn: 'USA',
    },
    { name: 'EXAMPLE-2', heat: '00413', size: '0.6 in', area: '0.2176 in2', modulus: '28400 ksi' },
  ],
  take: (rows, run) =>
    run.each(rows, ({ line, values: { grade, ...pack } }) =>
      addUnlessKnown(run, line, strandPackKind, { ...pack, size: sizeOfGrade(pack.size, grade) }),
    ),
};
