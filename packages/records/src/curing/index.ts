import type { Feature } from '../core';
import { cureConditions, nextReadingDue } from './conditions';
import {
  cureLogKind,
  cureReadingKind,
  initialSetKind,
  liveSensorKind,
  pulledOutKind,
} from './kinds';
import { cureVerdictKind, judgeCureAgain } from './verdict';

export * from './channels';
export { cureCheckInWords } from './conditions';
export * from './cure-curves';
export * from './cure-input';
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
    pulledOutKind,
    cureVerdictKind,
  ],
  react: judgeCureAgain,
  conditions: cureConditions,
  due: nextReadingDue,
};
