import type { Feature } from '../core';
import { bedRemovalKind } from './bed-removal';
import { cureConditions, nextReadingDue } from './conditions';
import { heatStartKind } from './heat-start';
import { judgeCuringAgain } from './judge-again';
import {
  cureLogKind,
  cureReadingKind,
  initialSetKind,
  liveSensorKind,
  pulledOutKind,
  setAcceptanceKind,
} from './kinds';
import { cureRemarks } from './remarks';
import { cureVerdictKind, judgeCureAgain } from './verdict';

export { bedRemovalKind, needsBedRemoval } from './bed-removal';
export * from './channels';
export { cureCheckInWords } from './conditions';
export * from './cure-curves';
export * from './cure-input';
export { heatAllowedAt, heatStartKind, judgesEnclosure, judgesHeatStart } from './heat-start';
export { earlySetOf, presetTimeOf } from './initial-set';
export * from './judge-cure';
export * from './kinds';
export * from './live-cure';
export * from './packed-readings';
export * from './thin';
export * from './verdict';

export const curingFeature: Feature = {
  kinds: [
    cureReadingKind,
    cureLogKind,
    liveSensorKind,
    initialSetKind,
    setAcceptanceKind,
    heatStartKind,
    pulledOutKind,
    bedRemovalKind,
    cureVerdictKind,
  ],
  react: judgeCureAgain,
  conditions: cureConditions,
  judgeAgain: judgeCuringAgain,
  remarks: cureRemarks,
  due: nextReadingDue,
};
