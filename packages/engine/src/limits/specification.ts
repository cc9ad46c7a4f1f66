import type { Limit, Rule, StatedLimit } from './limit';

export const BASE_SPECIFICATION_IDS = ['pci', 'pci-1997'] as const;

export const SPECIFICATION_IDS = [
  ...BASE_SPECIFICATION_IDS,
  'aashto-1997',
  'wsdot-2026',
  'wsdot-1997',
  'nebraska-1997',
] as const;

export type SpecificationId = (typeof SPECIFICATION_IDS)[number];

export const SPECIFICATION_NAMES: Record<SpecificationId, string> = {
  pci: 'PCI, current practice',
  'pci-1997': 'PCI, 1997',
  'aashto-1997': 'AASHTO, 1997',
  'wsdot-2026': 'WSDOT, 2026',
  'wsdot-1997': 'WSDOT, 1997',
  'nebraska-1997': 'Nebraska, 1997',
};

export interface Specification {
  id: string;
  name: string;
  /** Raised whenever a limit in it changes. */
  version: number;
  /** A project has one base, and adds its agencies to it. */
  isBase: boolean;
  limits: Limit[];
}

/** One topic's rules, and what each built-in specification demands under them. */
export interface Chapter {
  title: string;
  rules: Rule[];
  limits: Partial<Record<SpecificationId, StatedLimit[]>>;
}
