import type { ReactNode } from 'react';
import { MarkScreen } from '@/features/projects/marks/mark-screen';
import { NewMarkScreen } from '@/features/projects/marks/new-mark-screen';
import { useSearchParams } from '@/lib/address';

export default function MarkPage(): ReactNode {
  return useSearchParams().has('project') ? <NewMarkScreen /> : <MarkScreen />;
}
