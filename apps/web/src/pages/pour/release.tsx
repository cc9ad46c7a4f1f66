import type { ReactNode } from 'react';
import { GateCard } from '@/features/gates/gate-card';
import { PourScreen } from '@/features/pours/pour-screen';
import { DetensioningCard } from '@/features/stressing/detensioning-card';

export default function ReleasePage(): ReactNode {
  return (
    <PourScreen step="release">
      {(file) => (
        <>
          <GateCard file={file} gate="release" />
          <DetensioningCard file={file} />
        </>
      )}
    </PourScreen>
  );
}
