import {
  batchKind,
  cylinderSetsOf,
  freshTestKind,
  loadsOf,
  mixOf,
  placedLoadsOf,
  type PourFile,
} from '@castbook/records';
import type { ReactNode } from 'react';
import { useMay } from '@/data/hooks/session';
import { WithdrawnCard } from '@/features/history/withdrawn-card';
import { pourHref } from '@/lib/routes';
import { ButtonLink } from '@/ui/button';
import { Card } from '@/ui/card';
import { Empty, Notice } from '@/ui/states';
import { BatchButton, FreshTestButton } from './load-buttons';
import { LoadCard } from './load-card';
import { MixRanges } from './mix-ranges';

export function ConcreteLoads({ file }: { file: PourFile }): ReactNode {
  const mayMeasure = useMay('measure');
  const maySetUp = useMay('set-up');
  const mix = mixOf(file);
  const hasSlumpRange = Boolean(mix.data.ranges?.slump ?? mix.data.ranges?.slumpFlow);
  const loads = loadsOf(file);
  const needsCylinders = placedLoadsOf(file).length > 0 && cylinderSetsOf(file).length === 0;
  const buttons = (
    <>
      <BatchButton file={file} />
      <FreshTestButton file={file} />
    </>
  );
  return (
    <>
      <Card title={mix.name} actions={buttons}>
        {mix.data.ranges && <MixRanges mix={mix} />}
        {!hasSlumpRange && (
          <Notice
            tone="incomplete"
            action={maySetUp && <ButtonLink href="/settings/mixes/">Open mixes</ButtonLink>}
          >
            This mix has no range for slump or slump flow. Release waits until an engineer gives it
            one, and the loads are judged by it.
          </Notice>
        )}
      </Card>
      {mayMeasure && needsCylinders && (
        <Notice
          action={<ButtonLink href={pourHref(file.id, 'cylinders')}>Make cylinders</ButtonLink>}
        >
          No cylinders are recorded yet.
        </Notice>
      )}
      {loads.length === 0 && (
        <Empty title="No load is recorded yet">
          Release needs a fresh test of the concrete that was placed.
        </Empty>
      )}
      {loads.toReversed().map((load) => (
        <LoadCard key={load.number} file={file} load={load} />
      ))}
      <WithdrawnCard file={file} kinds={[batchKind, freshTestKind]} />
    </>
  );
}
