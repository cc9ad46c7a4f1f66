import type { Feature } from '../core';
import { expiryFlags } from './expiry-flags';
import {
  certificationKind,
  jackKind,
  materialLotKind,
  sensorKind,
  strandPackKind,
  testingMachineKind,
} from './kinds';

export { overdueFlags } from './expiry-flags';
export * from './kinds';

export const equipmentFeature: Feature = {
  kinds: [
    jackKind,
    testingMachineKind,
    sensorKind,
    strandPackKind,
    materialLotKind,
    certificationKind,
  ],
  flags: expiryFlags,
};
