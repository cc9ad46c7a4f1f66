import type { ReactNode } from 'react';
import { ConcreteLoads } from '@/concrete/concrete-loads';
import { PourScreen } from '@/pours/pour-screen';

export default function ConcretePage(): ReactNode {
  return <PourScreen step="concrete">{(file) => <ConcreteLoads file={file} />}</PourScreen>;
}
