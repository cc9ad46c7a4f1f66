import type { ReactNode } from 'react';
import { GateCard } from '@/gates/gate-card';
import { PourScreen } from '@/pours/pour-screen';
import { DetensioningCard } from '@/stressing/detensioning-card';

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
