import type { ReactNode } from 'react';
import { GateCard } from '@/features/gates/gate-card';
import { PrePourEntries, PrePourInspection } from '@/features/inspections/pre-pour';
import { SteelCard } from '@/features/materials/steel-card';
import { PourScreen } from '@/features/pours/pour-screen';
import { PourDrawings } from '@/features/shop-drawings/drawing-buttons';

export default function PrePourPage(): ReactNode {
  return (
    <PourScreen step="pre-pour">
      {(file) => (
        <>
          <PourDrawings file={file} />
          <PrePourInspection file={file} />
          <SteelCard file={file} />
          <GateCard file={file} gate="pour" />
          <PrePourEntries file={file} />
        </>
      )}
    </PourScreen>
  );
}
