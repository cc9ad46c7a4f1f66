import { BedInspection } from '@/features/inspections/grid/bed-inspection';
import { PourScreen } from '@/features/pours/pour-screen';
import type { ReactNode } from 'react';

export default function BedInspectionPage(): ReactNode {
  return <PourScreen step="inspection">{(file) => <BedInspection file={file} />}</PourScreen>;
}
