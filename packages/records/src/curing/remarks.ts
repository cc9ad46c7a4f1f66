import { say, type CureInput } from '@castbook/engine';
import type { PourFile, Remark } from '../core';
import { releasedAt } from '../pours';
import { earlySetRemarks } from './initial-set';
import { cureVerdictOf } from './verdict';

export function cureRemarks(file: PourFile): Remark[] {
  const judgement = cureVerdictOf(file)?.body.judgement;
  const released = releasedAt(file);
  if (!judgement || !released) return earlySetRemarks(file);
  const pulledOut = (judgement.input as CureInput).channels.flatMap(({ name, pulledOutAt: at }) =>
    at && at < released ? [say`${name} came out at ${{ at }}, before release.`] : [],
  );
  const notes = [...pulledOut, ...judgement.warnings].map((detail) => ({ title: 'Cure', detail }));
  return [...earlySetRemarks(file), ...notes];
}
