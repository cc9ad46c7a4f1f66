import type { Calculation } from '../verdicts';
import { cureRecord } from './cure-record';

export { isPowerOnValue, type CureSensor } from './cure';
export * from './cure-chart';
export * from './cure-input';
export * from './cure-record';
export * from './excursions';
export * from './rules';
export { maturityOverTime, USUAL_MATURITY } from './maturity';
export type { MaturityPoint, MaturitySettings } from './maturity';
export type { CureChange, CureReading, CureSpan } from './series';

export const curingCalculations: Calculation[] = [cureRecord];
