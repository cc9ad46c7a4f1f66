import type { ReactNode } from 'react';
import { useSearchParams } from '@/data/address';
import { MarkScreen } from '@/marks/mark-screen';
import { NewMarkScreen } from '@/marks/new-mark-screen';

export default function MarkPage(): ReactNode {
  return useSearchParams().has('project') ? <NewMarkScreen /> : <MarkScreen />;
}
