import { LimitBook, tooFewCylindersLeft } from '@castbook/engine';
import {
  breakKeyOf,
  type Cylinder,
  cylinderBreakKind,
  cylinderOfKey,
  cylinderSetKind,
  cylinderSetsOf,
  cylindersOf,
  dueBreaks,
  findCylinder,
  isUnused,
  nextCompanion,
  type PourFile,
  pourLimits,
  strengthTestsOf,
} from '@castbook/records';
import { Hammer, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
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
import { CylinderDialog, type SavedBreak } from './cylinder-dialog';
import { MakeSet } from './make-set';
import { CoresCard, MaturityCard } from './other-evidence';
import { SetCard } from './set-card';
import { StrengthCard } from './strength-card';
import { windowInWords } from './words';

interface NextBreakProps {
  file: PourFile;
  onOpen: (cylinder: Cylinder) => void;
}

function NextBreak({ file, onOpen }: NextBreakProps): ReactNode {
  const show = useShow();
  const now = useNow(file);
  const [work] = dueBreaks(file).toSorted((a, b) => a.dueAt.localeCompare(b.dueAt));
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

  return (
    <>
      {setId && !opened && <Notice tone="fail">This pour has no such cylinder.</Notice>}
      {sets.length === 0 && !mayMeasure && <Empty title="No cylinders are recorded yet" />}
      {sets.length === 0 && mayMeasure && (
        <Card title="Make cylinders">
          <MakeSet file={file} />
        </Card>
      )}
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
        <DialogButton icon={Plus} label="Make another set" className="self-start">
          {(close) => <MakeSet file={file} onSaved={close} />}
        </DialogButton>
      )}
      <MaturityCard file={file} />
      <CoresCard file={file} />
      <WithdrawnCard file={file} kinds={[cylinderSetKind, cylinderBreakKind]} />
      {opened && (
        <CylinderDialog
          key={breakKeyOf(opened)}
          {...{ file, last }}
          cylinder={opened}
          onSaved={(saved) => open(nextCompanion(saved.file, saved.cylinder), saved)}
          onClose={() => open()}
        />
      )}
    </>
  );
}
