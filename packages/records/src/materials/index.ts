import type { Feature } from '../core';
import { materialRemarks, originConditions } from './certificate';
import { bondTestKind, steelLotKind, steelUseKind, welderCertificationKind } from './kinds';
import { materialFlags } from './lapses';

export * from './bond-tests';
export * from './buy-america';
export * from './kinds';
export { type MaterialLapse, materialLapsesOn } from './lapses';
export type { Countries } from './names';
export { materialsOfPiece, type PieceMaterial } from './of-piece';

export const materialsFeature: Feature = {
  kinds: [steelLotKind, welderCertificationKind, bondTestKind, steelUseKind],
  flags: materialFlags,
  conditions: originConditions,
  remarks: materialRemarks,
};
