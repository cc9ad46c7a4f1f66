import type { Calculation } from '../verdicts';
import { cureRecord } from './cure-record';
import { leavingBed } from './leaving-bed';

export { type CureSensor, isPowerOnValue } from './cure';
export * from './cure-chart';
export * from './cure-input';
export * from './cure-record';
export { ENCLOSURE_RULES } from './enclosure';
export * from './excursions';
export * from './leaving-bed';
export { maturityOverTime, maturityReached, USUAL_MATURITY } from './maturity';
export type { MaturityPoint, MaturitySettings } from './maturity';
export * from './readings';
export * from './rules';
export { type CureChange, type CureSpan, extremeOf } from './series';

export const curingCalculations: Calculation[] = [cureRecord, leavingBed];
