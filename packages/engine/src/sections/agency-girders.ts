import { quantity } from '../quantities';
import {
  CALIFORNIA_WF,
  FLORIDA_I,
  NEBRASKA_NU,
  NEXT_F,
  NEXT_F_STEM_FEET,
  PCEF,
  TX_28_TO_40,
  TX_46_AND_54,
  TX_62_AND_70,
  WSDOT_WF,
} from './agency-forms';
import { drawFlangedGirder, drawStemmedBeam, type GirderForm } from './draw-girders';
import type { LibrarySection } from './library-section';

function girder(form: GirderForm, depth: number): Omit<LibrarySection, 'title' | 'family'> {
  return {
    product: 'i-beam',
    variants: { girder: 'standard' },
    draw: () => drawFlangedGirder(form, depth),
  };
}

function washington(series: number, depth = series): LibrarySection {
  return {
    title: `WSDOT WF${series}G`,
    family: 'Washington wide-flange girders',
    quotedFrom: 'WSDOT Bridge Design Manual M 23-50.24, Table 5.6.1-1',
    ...girder(WSDOT_WF, depth),
  };
}

function texas(depth: number, form: GirderForm): LibrarySection {
  return {
    title: `TxDOT Tx${depth}`,
    family: 'Texas I-girders',
    quotedFrom: 'TxDOT standard IGD (2023)',
    ...girder(form, depth),
  };
}

function florida(depth: number): LibrarySection {
  return {
    title: `FDOT FIB-${depth}`,
    family: 'Florida-I beams',
    quotedFrom: 'FDOT SPI 450-010 (FY 2026-27)',
    ...girder(FLORIDA_I, depth),
  };
}

function nebraska(millimeters: number): LibrarySection {
  return {
    title: `Nebraska NU ${millimeters}`,
    family: 'Nebraska NU girders',
    quotedFrom: 'NDOR Design Aids of NU I-Girder Bridges (2010)',
    ...girder(NEBRASKA_NU, quantity(millimeters, 'mm')),
  };
}

function pcef(depth: number): LibrarySection {
  return {
    title: `Bulb tee PCEF-${depth}`,
    family: 'PCEF bulb tees',
    quotedFrom: 'NYSDOT BD-PC14 (2026)',
    ...girder(PCEF, depth),
    variants: { girder: 'bulb-tee' },
  };
}

function california(depth: number): LibrarySection {
  return {
    title: `Caltrans WF${depth}`,
    family: 'California wide-flange girders',
    quotedFrom: 'Caltrans BDM 5.3 (2023)',
    ...girder(CALIFORNIA_WF, depth),
  };
}

function nextF(depth: keyof typeof NEXT_F_STEM_FEET, width: number): LibrarySection {
  return {
    title: `NEXT ${depth}F-${width}`,
    family: 'NEXT F beams',
    quotedFrom: 'PCI Bridge Design Manual, 3rd edition, Appendix C',
    product: 'double-tee',
    variants: {},
    draw: () => drawStemmedBeam(NEXT_F, { width, depth, stemFoot: NEXT_F_STEM_FEET[depth] }),
  };
}

export const AGENCY_GIRDERS = {
  WF36G: washington(36),
  WF42G: washington(42),
  WF50G: washington(50),
  WF58G: washington(58),
  WF66G: washington(66),
  WF74G: washington(74),
  WF83G: washington(83, 82.625),
  WF95G: washington(95, 94.5),
  WF100G: washington(100),
  Tx28: texas(28, TX_28_TO_40),
  Tx34: texas(34, TX_28_TO_40),
  Tx40: texas(40, TX_28_TO_40),
  Tx46: texas(46, TX_46_AND_54),
  Tx54: texas(54, TX_46_AND_54),
  Tx62: texas(62, TX_62_AND_70),
  Tx70: texas(70, TX_62_AND_70),
  'FIB-36': florida(36),
  'FIB-45': florida(45),
  'FIB-54': florida(54),
  'FIB-63': florida(63),
  'FIB-72': florida(72),
  'FIB-78': florida(78),
  'FIB-84': florida(84),
  'FIB-96': florida(96),
  NU900: nebraska(900),
  NU1100: nebraska(1100),
  NU1350: nebraska(1350),
  NU1600: nebraska(1600),
  NU1800: nebraska(1800),
  NU2000: nebraska(2000),
  'PCEF-39': pcef(39),
  'PCEF-47': pcef(47),
  'PCEF-55': pcef(55),
  'PCEF-63': pcef(63),
  'PCEF-71': pcef(71),
  'PCEF-79': pcef(79),
  'CA-WF48': california(48),
  'CA-WF54': california(54),
  'CA-WF60': california(60),
  'CA-WF66': california(66),
  'CA-WF72': california(72),
  'CA-WF78': california(78),
  'CA-WF84': california(84),
  'CA-WF90': california(90),
  'CA-WF96': california(96),
  'CA-WF102': california(102),
  'CA-WF108': california(108),
  'CA-WF114': california(114),
  'CA-WF120': california(120),
  'NEXT24F-95.5': nextF(24, 95.5),
  'NEXT24F-143.5': nextF(24, 143.5),
  'NEXT28F-95.5': nextF(28, 95.5),
  'NEXT28F-143.5': nextF(28, 143.5),
  'NEXT32F-95.5': nextF(32, 95.5),
  'NEXT32F-143.5': nextF(32, 143.5),
  'NEXT36F-95.5': nextF(36, 95.5),
  'NEXT36F-143.5': nextF(36, 143.5),
};
