import { pourPlanKind, type PourFile } from '@castbook/records';
import type { ReactNode } from 'react';
import { CorrectButton } from '@/history/corrections';
import { RaiseButton } from '@/nonconformances/raise';
import { InspectorsNotes } from '@/owner/inspectors-notes';
import { PourOverview } from '@/pours/pour-overview';
import { PourScreen } from '@/pours/pour-screen';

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
