import { Warnings } from '@/components/judgements/judgement';
import { useMay, useShow } from '@/data/hooks/session';
import { useNow } from '@/data/hooks/use-now';
import { ReleaseForecast } from '@/features/forecasts/release-forecast';
import { StrengthForecast } from '@/features/forecasts/strength-forecast';
import { WithdrawnCard } from '@/features/history/withdrawn-card';
import { useChangingQuery } from '@/lib/address';
import { cylinderHref, pourHref } from '@/lib/routes';
import { Button } from '@/ui/button';
import { Card, Columns } from '@/ui/card';
import { DialogButton } from '@/ui/dialog';
import { Empty, Notice } from '@/ui/states';
import { LimitBook, tooFewCylindersLeft } from '@castbook/engine';
import {
  breakKeyOf,
  breaksNeededBy,
  type Cylinder,
  cylinderBreakKind,
  cylinderOfKey,
  cylinderSetKind,
  cylinderSetsOf,
  cylindersOf,
  findCylinder,
  isUnused,
  isWaiting,
  loadOfUnsampledMix,
  nextCompanion,
  type PourFile,
  pourLimits,
  setLinkKind,
  sharedSetsFit,
  strengthTestsOf,
} from '@castbook/records';
import { Hammer, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { CylinderDialog, type SavedBreak } from './cylinder-dialog';
import { MakeSet } from './make-set';
import { OpenedCylinder } from './opened-cylinder';
import { CoresCard, MaturityCard } from './other-evidence';
import { OpenPourId } from './other-pours';
import { SetCard } from './set-card';
import { ShareSetButton, ShareSetCard } from './share-set';
import { StrengthCard } from './strength-card';
import { windowInWords } from './words';

interface NextBreakProps {
  file: PourFile;
  onOpen: (cylinder: Cylinder) => void;
}

function NextBreak({ file, onOpen }: NextBreakProps): ReactNode {
  const show = useShow();
  const now = useNow(file);
  const [work] = breaksNeededBy(file).toSorted((a, b) => a.dueAt.localeCompare(b.dueAt));
  const which = work && cylinderOfKey(work.key);
  const cylinder = which && findCylinder(file, which.setId, which.cylinder);
  if (!work || !cylinder) return null;
  const isPressing = cylinder.use === 'release' || (work.opensAt ?? work.dueAt) <= now;
  const open = (
    <Button
      variant={isPressing ? 'primary' : 'plain'}
      icon={Hammer}
      onClick={() => onOpen(cylinder)}
    >
      Break {cylinder.label}
    </Button>
  );
  return (
    <Notice tone="neutral" action={open}>
      {work.title}
      <span className="block text-sm font-normal">{windowInWords(work, show)}</span>
    </Notice>
  );
}

function Shortage({ file }: { file: PourFile }): ReactNode {
  if (strengthTestsOf(file).some((test) => !test.isRoutine)) return null;
  const left = cylindersOf(file).filter(isUnused).length;
  const warning = tooFewCylindersLeft(left, new LimitBook(pourLimits(file)));
  return warning && <Warnings warnings={[warning]} />;
}

/** The open cylinder is in the address, which is also what its label carries. */
export function PourCylinders({ file }: { file: PourFile }): ReactNode {
  const show = useShow();
  const mayMeasure = useMay('measure');
  const [address, replaceAddress] = useChangingQuery();
  const [last, setLast] = useState<SavedBreak>();
  const setId = address.get('set');
  const opened = setId ? findCylinder(file, setId, Number(address.get('cylinder'))) : undefined;
  const sets = cylinderSetsOf(file);

  const open = (cylinder?: Cylinder, after?: SavedBreak): void => {
    setLast(after);
    const href = cylinder && cylinderHref(file.id, cylinder.setId, cylinder.number);
    replaceAddress(href ?? pourHref(file.id, 'cylinders'));
  };

  // A shared cylinder is entered on the pour that made it, and the address names this pour's copy.
  const sharedFrom = mayMeasure ? opened?.sharedFrom : undefined;
  const goOn = (saved: SavedBreak): void => {
    const next = nextCompanion(saved.file, saved.cylinder);
    open(next && opened && { ...next, setId: opened.setId }, saved);
  };
  const isChoosing = mayMeasure && (sets.length === 0 || loadOfUnsampledMix(file) !== undefined);
  const isLinkWaiting = file.current(setLinkKind).some(isWaiting);

  return (
    <OpenPourId value={file.id}>
      {setId && !opened && <Notice tone="fail">This pour has no such cylinder.</Notice>}
      {sets.length === 0 && !mayMeasure && <Empty title="No cylinders are recorded yet" />}
      {isChoosing && isLinkWaiting && (
        <Notice>The shared set will show here once the server has answered.</Notice>
      )}
      {isChoosing && !isLinkWaiting && (
        <Card title="Make cylinders">
          <MakeSet key={sets.length} file={file} />
        </Card>
      )}
      {/* It arrives late, so it must not push a button from under a finger. */}
      {isChoosing && !isLinkWaiting && <ShareSetCard file={file} />}
      {sharedSetsFit(file).map(({ key, detail = [] }) => (
        <Notice key={key} tone="fail">
          {show.phrase(detail)}
        </Notice>
      ))}
      {mayMeasure && <NextBreak file={file} onOpen={open} />}
      {sets.length > 0 && <Shortage file={file} />}
      <Columns>
        <StrengthCard file={file} purpose="release" />
        <StrengthCard file={file} purpose="design" />
      </Columns>
      <ReleaseForecast file={file} />
      <StrengthForecast file={file} />
      {sets.map((set) => (
        <SetCard key={set.id} file={file} set={set} onOpen={open} />
      ))}
      {sets.length > 0 && mayMeasure && (
        <div className="flex flex-wrap gap-2">
          <DialogButton icon={Plus} label="Make another set">
            {(close) => <MakeSet file={file} onSaved={close} />}
          </DialogButton>
          <ShareSetButton file={file} />
        </div>
      )}
      <MaturityCard file={file} />
      <CoresCard file={file} />
      <WithdrawnCard file={file} kinds={[cylinderSetKind, cylinderBreakKind]} />
      {opened && sharedFrom && (
        <OpenedCylinder
          key={breakKeyOf(opened)}
          opened={{
            pourId: sharedFrom.pourId,
            setId: sharedFrom.recordId,
            cylinder: opened.number,
          }}
          last={last}
          onSaved={goOn}
          onClose={() => open()}
        />
      )}
      {opened && !sharedFrom && (
        <CylinderDialog
          key={breakKeyOf(opened)}
          {...{ file, last }}
          cylinder={opened}
          onSaved={goOn}
          onClose={() => open()}
        />
      )}
    </OpenPourId>
  );
}
