import { quantity } from '../quantities';
import type { GirderForm, StemmedBeamForm } from './draw-girders';

// Dimensions are in inches. All are quoted: they are the agencies' figures, taken at second hand
// from the ccaprani/bridgebeams collection. `agency-girders.ts` names each agency's document.

export const WSDOT_WF: GirderForm = {
  web: 6.125,
  top: { width: 49, edge: 3, taper: 3, fillet: 3 },
  bottom: { width: 38.375, edge: 5.125, taper: 4.5, fillet: 3, chamfer: 1 },
};

export const TX_28_TO_40: GirderForm = {
  web: 7,
  top: { width: 36, edge: 3.5, taper: 2, fillet: 2 },
  bottom: { width: 32, edge: 6.75, taper: 4.75, fillet: 3, chamfer: 0.75 },
};

export const TX_46_AND_54: GirderForm = {
  ...TX_28_TO_40,
  bottom: { ...TX_28_TO_40.bottom, edge: 8.75 },
};

export const TX_62_AND_70: GirderForm = {
  ...TX_46_AND_54,
  top: { width: 42, edge: 3.5, taper: 2.5, fillet: 2 },
};

export const FLORIDA_I: GirderForm = {
  web: 7,
  top: { width: 48, edge: 3.5, taper: 1.5, fillet: 3.5 },
  bottom: { width: 38, edge: 7, taper: 7.5, webRadius: 15, chamfer: 0.75 },
};

const mm = (size: number): number => quantity(size, 'mm');
const NU_CURVES = { webRadius: mm(200), edgeRadius: mm(50) };

/** The chamfer is not published. It is fitted to the published properties. */
export const NEBRASKA_NU: GirderForm = {
  web: mm(150),
  top: { width: mm(1225), edge: mm(65), taper: mm(45), ...NU_CURVES },
  bottom: { width: mm(975), edge: mm(135), taper: mm(140), chamfer: mm(20), ...NU_CURVES },
};

export const PCEF: GirderForm = {
  web: 7,
  top: { width: 47, edge: 4, taper: 1.5, fillet: 2 },
  bottom: { width: 32, edge: 9, taper: 3, fillet: 3.5 },
};

export const CALIFORNIA_WF: GirderForm = {
  web: 6.5,
  top: { width: 48, edge: 3, taper: 1.75, webRadius: 10, edgeRadius: 2.5 },
  bottom: { width: 45, edge: 6.125, taper: 6.375, webRadius: 10, edgeRadius: 2.5, chamfer: 0.75 },
};

/** The edge's radius is not published. It is scaled from the drawing. */
export const NEXT_F: StemmedBeamForm = {
  flange: 4,
  edgeDraft: 0.25,
  edgeRadius: 2,
  stemSpacing: 60,
  stemTop: 15,
  stemRadius: 4,
  chamfer: 0.75,
};

/** The width of a stem's foot, by the beam's depth. */
export const NEXT_F_STEM_FEET = { 24: 13.75, 28: 13.5, 32: 13.25, 36: 13 };
