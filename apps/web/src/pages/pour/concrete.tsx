import type { ReactNode } from 'react';
import { ConcreteLoads } from '@/features/concrete/concrete-loads';
import { PourScreen } from '@/features/pours/pour-screen';

export default function ConcretePage(): ReactNode {
  return <PourScreen step="concrete">{(file) => <ConcreteLoads file={file} />}</PourScreen>;
}
