import type { ReactNode } from 'react';
import { LapsedPieces } from '@/features/certificate/lapsed-pieces';
import { Queue } from '@/features/nonconformances/queue';
import { RaiseFromQueueButton } from '@/features/nonconformances/raise-from-queue';
import { Screen } from '@/ui/screen';

export default function NonconformancesPage(): ReactNode {
  return (
    <Screen title="Nonconformances" actions={<RaiseFromQueueButton />}>
      <Queue />
      <LapsedPieces />
    </Screen>
  );
}
