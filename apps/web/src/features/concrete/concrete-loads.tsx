import { useMay } from '@/data/hooks/session';
import { WithdrawnCard } from '@/features/history/withdrawn-card';
import { pourHref } from '@/lib/routes';
import { ButtonLink } from '@/ui/button';
import { Empty, Notice } from '@/ui/states';
import {
  batchKind,
  cylinderSetsOf,
  freshTestKind,
  loadsOf,
  placedLoadsOf,
  type PourFile,
} from '@castbook/records';
import type { ReactNode } from 'react';
import { LoadCard } from './load-card';
import { MixCard } from './mix-card';
import { plannedMixesOf } from './planned-mixes';

export function ConcreteLoads({ file }: { file: PourFile }): ReactNode {
  const mayMeasure = useMay('measure');
  const loads = loadsOf(file);
  const needsCylinders = placedLoadsOf(file).length > 0 && cylinderSetsOf(file).length === 0;
  return (
    <>
      {plannedMixesOf(file).map((planned) => (
        <MixCard key={planned.part ?? 'only'} file={file} {...planned} />
      ))}
      {mayMeasure && needsCylinders && (
        <Notice
          action={<ButtonLink href={pourHref(file.id, 'cylinders')}>Make cylinders</ButtonLink>}
        >
          No cylinders are recorded yet.
        </Notice>
      )}
      {loads.length === 0 && (
        <Empty title="No load is recorded yet">
          Release needs a fresh test of each mix that was placed.
        </Empty>
      )}
      {loads.toReversed().map((load) => (
        <LoadCard key={load.number} file={file} load={load} />
      ))}
      <WithdrawnCard file={file} kinds={[batchKind, freshTestKind]} />
    </>
  );
}
