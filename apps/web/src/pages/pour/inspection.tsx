import { BedInspection } from '@/features/inspections/grid/bed-inspection';
import { PourScreen } from '@/features/pours/pour-screen';
import { PourDrawings } from '@/features/shop-drawings/drawing-buttons';
import type { ReactNode } from 'react';

export default function BedInspectionPage(): ReactNode {
  return (
    <PourScreen step="inspection">
      {(file) => (
        <>
          <PourDrawings file={file} />
          <BedInspection file={file} />
        </>
      )}
    </PourScreen>
  );
}
