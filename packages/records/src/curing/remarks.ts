import { type CureInput, say } from '@castbook/engine';
import type { PourFile, Remark } from '../core';
import { releasedAt } from '../pours';
import { bedRemovalRemarks } from './bed-removal';
import { heatStartRemarks } from './heat-start';
import { earlySetRemarks } from './initial-set';
import { cureVerdictOf } from './verdict';

export function cureRemarks(file: PourFile): Remark[] {
  const ofEntries = [
    ...earlySetRemarks(file),
    ...heatStartRemarks(file),
    ...bedRemovalRemarks(file),
  ];
  const judgement = cureVerdictOf(file)?.body.judgement;
  const released = releasedAt(file);
  if (!judgement || !released) return ofEntries;
  const pulledOut = (judgement.input as CureInput).channels.flatMap(({ name, pulledOutAt: at }) =>
    at && at < released ? [say`${name} came out at ${{ at }}, before release.`] : [],
  );
  const notes = [...pulledOut, ...judgement.warnings].map((detail) => ({ title: 'Cure', detail }));
  return [...ofEntries, ...notes];
}
