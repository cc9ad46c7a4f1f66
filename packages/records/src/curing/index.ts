import type { Feature } from '../core';
import { cureConditions, nextReadingDue } from './conditions';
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

export * from './channels';
export { cureCheckInWords } from './conditions';
export * from './cure-curves';
export * from './cure-input';
export { earlySetOf } from './initial-set';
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
    pulledOutKind,
    cureVerdictKind,
  ],
  react: judgeCureAgain,
  conditions: cureConditions,
  judgeAgain: judgeCuringAgain,
  remarks: cureRemarks,
  due: nextReadingDue,
};
