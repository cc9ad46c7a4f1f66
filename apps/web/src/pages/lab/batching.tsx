import { LabScreen } from '@/components/lab/lab-screen';
import { BatchSheet } from '@/features/batching/batch-sheet';
import { RecentTickets } from '@/features/tickets/recent-tickets';
import type { ReactNode } from 'react';

export default function BatchingPage(): ReactNode {
  return (
    <LabScreen tab="batching">
      <BatchSheet />
      <RecentTickets />
    </LabScreen>
  );
}
