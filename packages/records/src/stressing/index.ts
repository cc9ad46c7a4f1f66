import type { Feature } from '../core';
import { brokenWiresKind } from './broken-wires';
import { stressingConditions } from './conditions';
import { detensioningKind } from './detensioning';
import { checkJacks, jackCheckKind, jackFlags } from './jack-check';
import { judgeStressingAgain } from './judge-again';
import { strandReadingKind, strandRecheckKind } from './reading';
import { recheckStrands } from './recheck';
import { stressingRemarks } from './remarks';
import { stressingSheetKind } from './sheet';
import { checkTemperatures, thermalCheckKind } from './thermal-check';

export * from './bed-pattern';
export { brokenWiresKind, wireCountsOn } from './broken-wires';
export {
  detensioningConditions,
  detensioningKind,
  isPretensioned,
  strandsOnBed,
} from './detensioning';
export * from './groups';
export { jackCheckKind, judgeJack } from './jack-check';
export * from './propose-change';
export * from './propose-sheets';
export * from './propose-tendons';
export { curveAt, sheetOver, strandName, strandReadingKind, strandRecheckKind } from './reading';
export { needsElongation, numbersToSample } from './sample';
export { numbersOf, sheetsOf, stressingSheetKind } from './sheet';

export const stressingFeature: Feature = {
  kinds: [
    stressingSheetKind,
    strandReadingKind,
    strandRecheckKind,
    jackCheckKind,
    brokenWiresKind,
    thermalCheckKind,
    detensioningKind,
  ],
  flags: jackFlags,
  react: (record, file) => [
    ...recheckStrands(record, file),
    ...checkJacks(record, file),
    ...checkTemperatures(record, file),
  ],
  conditions: stressingConditions,
  judgeAgain: judgeStressingAgain,
  remarks: stressingRemarks,
};
