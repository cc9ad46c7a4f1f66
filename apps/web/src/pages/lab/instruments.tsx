import { InstrumentsScreen } from '@/features/instruments/instruments-screen';
import type { ReactNode } from 'react';

export default function InstrumentsPage(): ReactNode {
  return <InstrumentsScreen />;
}
