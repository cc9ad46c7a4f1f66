import { CorrectButton, WithdrawButton } from '@/components/records/corrections';
import { Versions } from '@/components/records/versions';
import { useMay, useShow } from '@/data/hooks/session';
import { Dialog } from '@/ui/dialog';
import { Notice } from '@/ui/states';
import {
  type Cylinder,
  findCylinder,
  historiesOf,
  isUnused,
  originalIdOf,
  planOf,
  type PlantRecord,
  type PourFile,
  strengthOf,
  testsOfCylinder,
} from '@castbook/records';
import { type ReactNode, useState } from 'react';
import { BreakForm } from './break-form';
import { BreakResult } from './break-result';
import { ForOtherPours } from './other-pours';
import { projectOfTest, TestBadge } from './test-result';
import { cylinderInWords } from './words';

/** A break that was just saved, with its pour's file as it then stood. */
export interface SavedBreak {
  file: PourFile;
  cylinder: Cylinder;
}

function Badges({ file, cylinder }: SavedBreak): ReactNode {
  return testsOfCylinder(file, cylinder).map((test) => (
    <span key={test.projectId} className="flex items-center gap-2">
      {projectOfTest(file, test)} <TestBadge test={test} />
    </span>
  ));
}

/** Keeps a verdict in view while the screen moves on to the next cylinder. */
export function LastBreak({ file, cylinder }: SavedBreak): ReactNode {
  const show = useShow();
  const strength = show.amount(strengthOf(file, cylinder), 'psi');
  return (
    <div role="status" className="flex flex-wrap items-center gap-2 rounded-lg bg-sunken px-4 py-3">
      <span className="flex-1 basis-48 font-medium">
        Saved {cylinder.label} of pour {planOf(file).name}: {strength}
      </span>
      <Badges file={file} cylinder={cylinder} />
      <ForOtherPours file={file} cylinder={cylinder}>
        {(other, copy) => (
          <span className="flex basis-full flex-wrap items-center gap-2">
            <span className="flex-1 font-medium">For pour {planOf(other).name}</span>
            <Badges file={other} cylinder={copy} />
          </span>
        )}
      </ForOtherPours>
    </div>
  );
}

function Entered({ file, record }: { file: PourFile; record: PlantRecord }): ReactNode {
  const entry = historiesOf(file.records).find(({ id }) => id === originalIdOf(record));
  return (
    <>
      <Versions versions={entry?.versions ?? [record]} definitions={file.definitions} />
      <div className="flex flex-wrap justify-end gap-2">
        <WithdrawButton file={file} record={record} />
        <CorrectButton file={file} record={record} />
      </div>
    </>
  );
}

interface CylinderDialogProps {
  file: PourFile;
  cylinder: Cylinder;
  last?: SavedBreak;
  onSaved: (saved: SavedBreak) => void;
  onClose: () => void;
}

/** A cylinder's break form or, once it is broken, its result. Give it a `key` for each cylinder. */
export function CylinderDialog(props: CylinderDialogProps): ReactNode {
  const { file, cylinder, last, onSaved, onClose } = props;
  // A break from another tablet must not take the form from under a technician's hands.
  const [wasUnused] = useState(isUnused(cylinder));
  const asksForLoad = useMay('measure') && (wasUnused || isUnused(cylinder));
  const record = cylinder.broken ?? cylinder.discarded;
  const saved = (after: PourFile): void =>
    onSaved({
      file: after,
      cylinder: findCylinder(after, cylinder.setId, cylinder.number) ?? cylinder,
    });

  return (
    <Dialog title={`Cylinder ${cylinder.label} of pour ${planOf(file).name}`} onClose={onClose}>
      {last && <LastBreak {...last} />}
      {asksForLoad ? (
        <BreakForm file={file} cylinder={cylinder} onSaved={saved} onDiscarded={onClose} />
      ) : (
        <>
          <p className="text-muted">{cylinderInWords(cylinder)}</p>
          {!cylinder.broken && <Notice>{record ? 'Discarded.' : 'Not broken yet.'}</Notice>}
          <BreakResult file={file} cylinder={cylinder} />
          {record && <Entered file={file} record={record} />}
        </>
      )}
    </Dialog>
  );
}
