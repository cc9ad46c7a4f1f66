import { LapsedPieces } from '@/features/certificate/lapsed-pieces';
import { MaterialQueue } from '@/features/gradings/material-queue';
import { Queue } from '@/features/nonconformances/queue';
import { RaiseFromQueueButton } from '@/features/nonconformances/raise-from-queue';
import { Screen } from '@/ui/screen';
import type { ReactNode } from 'react';

export default function NonconformancesPage(): ReactNode {
  return (
    <Screen title="Nonconformances" actions={<RaiseFromQueueButton />}>
      <MaterialQueue status="open" />
      <Queue />
      <LapsedPieces />
      <MaterialQueue status="closed" />
    </Screen>
  );
}
