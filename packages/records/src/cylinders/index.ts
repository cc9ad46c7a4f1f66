import { type Feature, isOf, judgedAsIfCorrected } from '../core';
import { cylinderBreakKind, cylinderDiscardKind } from './break-kinds';
import { cylinderConditions } from './conditions';
import { coreTestKind } from './cores';
import { dueCylinderWork } from './due';
import { judgeTestAgain } from './judge-test';
import { setLinkKind, setLoanKind, setOriginKind } from './link-kinds';
import { maturityEstimateKind } from './maturity';
import { cylinderRemarks } from './remarks';
import { cylinderSetKind } from './set-kind';
import { nextStrengthTest, strengthTestKind } from './test-kind';

export * from './break-kinds';
export * from './cores';
export * from './cylinders';
export * from './due';
export * from './each-mix';
export * from './link-kinds';
export * from './maturity';
export * from './one-cylinder';
export * from './plan-set';
export * from './requirement';
export * from './results';
export * from './set-kind';
export * from './shared-conditions';
export * from './shared-sets';
export * from './standing';
export * from './test-kind';
export * from './tests';

export const cylindersFeature: Feature = {
  kinds: [
    cylinderSetKind,
    cylinderBreakKind,
    cylinderDiscardKind,
    strengthTestKind,
    coreTestKind,
    maturityEstimateKind,
    setLinkKind,
    setLoanKind,
    setOriginKind,
  ],
  reactInTurn: nextStrengthTest,
  conditions: cylinderConditions,
  judgeAgain(record, file) {
    if (isOf(strengthTestKind, record)) return { judgement: judgeTestAgain(file, record) };
    const kind = [coreTestKind, maturityEstimateKind].find(({ name }) => name === record.kind);
    return kind && judgedAsIfCorrected(kind, record, file);
  },
  remarks: cylinderRemarks,
  due: dueCylinderWork,
};
