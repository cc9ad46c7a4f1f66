'use client';

import { useSearchParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { MarkScreen } from '@/marks/mark-screen';
import { NewMarkScreen } from '@/marks/new-mark-screen';

export default function MarkPage(): ReactNode {
  return useSearchParams().has('project') ? <NewMarkScreen /> : <MarkScreen />;
}
