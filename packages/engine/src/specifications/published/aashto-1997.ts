import { atMost, type PublishedSpecification, quoted } from '../notation';

export const AASHTO_1997: PublishedSpecification<'aashto-1997'> = {
  id: 'aashto-1997',
  name: 'AASHTO, 1997',
  version: 2,
  clauses: {
    curing: [
      quoted('AASHTO, in PCI Bridge Design Manual 3.3.5.5.3', { 'curing.peak': atMost(160, 'F') }),
      quoted('AASHTO, in PCI Bridge Design Manual 3.3.5.5.2', { 'curing.rise': atMost(40, 'F/h') }),
    ],
  },
};
