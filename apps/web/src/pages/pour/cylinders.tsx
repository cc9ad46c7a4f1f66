import type { ReactNode } from 'react';
import { PourCylinders } from '@/features/cylinders/pour-cylinders';
import { PourScreen } from '@/features/pours/pour-screen';

export default function CylindersPage(): ReactNode {
  return <PourScreen step="cylinders">{(file) => <PourCylinders file={file} />}</PourScreen>;
}
