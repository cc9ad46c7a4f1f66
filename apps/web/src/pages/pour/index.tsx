import { type PourFile, pourPlanKind } from '@castbook/records';
import type { ReactNode } from 'react';
import { CorrectButton } from '@/components/records/corrections';
import { RaiseButton } from '@/features/nonconformances/raise';
import { InspectorsNotes } from '@/features/owner/inspectors-notes';
import { PourOverview } from '@/features/pours/pour-overview';
import { PourScreen } from '@/features/pours/pour-screen';

function actions(file: PourFile): ReactNode {
  const plan = file.latest(pourPlanKind);
  return (
    <>
      {plan && <CorrectButton file={file} record={plan} label="Change plan" />}
      <RaiseButton file={file} />
    </>
  );
}

export default function PourPage(): ReactNode {
  return (
    <PourScreen step="plan" actions={actions}>
      {(file) => (
        <>
          <InspectorsNotes file={file} />
          <PourOverview file={file} />
        </>
      )}
    </PourScreen>
  );
}
