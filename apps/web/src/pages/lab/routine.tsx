import { RoutineScreen } from '@/features/routine/routine-screen';
import type { ReactNode } from 'react';

export default function RoutinePage(): ReactNode {
  return <RoutineScreen />;
}
