import { atLeast, atMost, house, type PublishedSpecification, quoted } from '../notation';
import { CURE_RECORD_KEEPING, PCI } from './pci';

/** Only its curing limits differ from current practice. */
export const PCI_1997: PublishedSpecification<'pci-1997'> = {
  id: 'pci-1997',
  name: 'PCI, 1997',
  version: 4,
  isBase: true,
  clauses: {
    ...PCI.clauses,
    curing: [
      quoted('PCI Bridge Design Manual 3.3.5.5.3', { 'curing.peak': atMost(190, 'F') }),
      quoted('PCI Bridge Design Manual 3.3.5.5.2, as practice', {
        'curing.rise': atMost(80, 'F/h'),
      }),
      house('Castbook default', { 'curing.minimum': atLeast(40, 'F') }),
      CURE_RECORD_KEEPING,
    ],
  },
};
