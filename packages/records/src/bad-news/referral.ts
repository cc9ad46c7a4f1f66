import { Problem, referralSchema } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import { pourKind, type PlantRecord, type PourFile } from '../core';
import { nonconformanceAbout } from '../nonconformances';
import { workKindOf } from '../work-features';
import { causeOfFailure } from './find';
import { judgedAgain } from './judge-again';

function referred(file: PourFile, recordId: string): PlantRecord {
  const record = judgedAgain(file).record(recordId);
  if (record?.body.judgement && !workKindOf(record)?.isAid) return record;
  throw new Refusal('recordId', 'This pour has no such measurement.');
}

export const referralKind = pourKind({
  name: 'referral',
  title: 'Sent to an engineer',
  route: 'referrals',
  permission: 'measure',
  step: 'nonconformance',
  final: true,
  schema: referralSchema,
  projectOf: ({ recordId }, file) => file.record(recordId)?.projectId ?? undefined,
  admit({ data }, file) {
    const open = nonconformanceAbout(file, referred(file, data.recordId).id);
    if (open)
      throw new Problem('conflict', `${open.name} covers this already.`, { field: 'recordId' });
  },
  cause: ({ body }, file) => causeOfFailure(referred(file, body.data.recordId), judgedAgain(file)),
});
