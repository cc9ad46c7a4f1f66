import type { ReactNode } from 'react';
import { LapsedPieces } from '@/certificate/lapsed-pieces';
import { Queue } from '@/nonconformances/queue';
import { RaiseFromQueueButton } from '@/nonconformances/raise-from-queue';
import { Screen } from '@/ui/screen';

export default function NonconformancesPage(): ReactNode {
  return (
    <Screen title="Nonconformances" actions={<RaiseFromQueueButton />}>
      <Queue />
      <LapsedPieces />
    </Screen>
  );
}
