import type { ReactNode } from 'react';
import { GateCard } from '@/gates/gate-card';
import { PrePourInspection, PrePourEntries } from '@/inspections/pre-pour';
import { PourScreen } from '@/pours/pour-screen';

export default function PrePourPage(): ReactNode {
  return (
    <PourScreen step="pre-pour">
      {(file) => (
        <>
          <PrePourInspection file={file} />
          <GateCard file={file} gate="pour" />
          <PrePourEntries file={file} />
        </>
      )}
    </PourScreen>
  );
}
