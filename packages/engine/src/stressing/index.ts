import type { Calculation } from '../verdicts';
import { brokenWires } from './broken-wires';
import { detensioning } from './detensioning';
import { elongationSample } from './elongation-sample';
import { jackCalibration } from './jack-calibration';
import { stressingSheet } from './sheet';
import { strandReading } from './strand-reading';
import { thermalRecheck } from './thermal-recheck';

export * from './broken-wires';
export * from './detensioning';
export * from './elongation-sample';
export * from './gauge-curve';
export * from './jack-calibration';
export * from './rules';
export { AVERAGE_STRAND_MODULUS } from './pretension';
export * from './sheet';
export { STRESSING_BEDS, STRESSING_METHODS } from './sheet-input';
export type { StressingMethod, StressingSheetInput } from './sheet-input';
export * from './strand-reading';
export { type StrandTargets, tapeTargetOf } from './targets';
export * from './thermal-recheck';

export const stressingCalculations: Calculation[] = [
  stressingSheet,
  strandReading,
  brokenWires,
  jackCalibration,
  elongationSample,
  thermalRecheck,
  detensioning,
];
