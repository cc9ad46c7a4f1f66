import type { CylinderSize } from '@castbook/contracts';
import { check, nominalDiameter, STRENGTH_RULES, type LimitBook } from '@castbook/engine';
import { MOULD_DIAMETERS } from './cylinders';

export function isSizeAllowed(size: CylinderSize, limits: LimitBook): boolean {
  const rule = STRENGTH_RULES.cylinderSize;
  const band = limits.band(rule.id, { purpose: 'design' });
  const checks = check(rule, band, nominalDiameter(MOULD_DIAMETERS[size]));
  return checks.every(({ verdict }) => verdict !== 'fail');
}
