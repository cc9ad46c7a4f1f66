import type { Chapter } from '../limits';
import { DEFECT_LIMITS, DEFECT_RULES } from './cosmetic-defect';
import { PCI_ERECTION_LIMITS } from './pci-erection';
import { PCI_PRODUCT_LIMITS } from './pci-products';
import { TOLERANCE_RULES } from './rules';
import { WSDOT_1997_GIRDER_LIMITS, WSDOT_2026_GIRDER_LIMITS } from './wsdot-girders';

const PCI_LIMITS = [...PCI_PRODUCT_LIMITS, ...PCI_ERECTION_LIMITS, ...DEFECT_LIMITS];

export const tolerancesChapter: Chapter = {
  title: 'Product and erection tolerances',
  rules: [...Object.values(TOLERANCE_RULES), ...Object.values(DEFECT_RULES)],
  limits: {
    pci: PCI_LIMITS,
    'pci-1997': PCI_LIMITS,
    'wsdot-2026': WSDOT_2026_GIRDER_LIMITS,
    'wsdot-1997': WSDOT_1997_GIRDER_LIMITS,
  },
};
