import { CorrectButton, WithdrawButton } from '@/components/records/corrections';
import { useShow } from '@/data/hooks/session';
import { useNow } from '@/data/hooks/use-now';
import { LabelsButton } from '@/features/reports/labels-button';
import { Card } from '@/ui/card';
import { Notice } from '@/ui/states';
import { CYLINDER_SIZE_NAMES, CYLINDER_USE_NAMES } from '@castbook/contracts';
import { CYLINDER_CURES } from '@castbook/engine';
import {
  canWithdrawLink,
  type Cylinder,
  type CylinderSet,
  type PourFile,
  setLinkKind,
  strengthOf,
} from '@castbook/records';
import clsx from 'clsx';
import type { ReactNode } from 'react';
import { SetMaker, SetUsers } from './other-pours';
import { ageAt, ageInWords } from './words';

function CylinderDrawing({ broken, discarded }: Cylinder): ReactNode {
  return (
    <svg aria-hidden viewBox="0 0 28 52" className="h-14 shrink-0 stroke-edge" strokeWidth={1.5}>
      <g className={discarded ? 'fill-none' : 'fill-concrete'} strokeDasharray={discarded && '3 3'}>
        <path d="M2 6v40a12 4 0 0 0 24 0V6" />
        <ellipse cx={14} cy={6} rx={12} ry={4} />
      </g>
      {broken && (
        <path d="M5 9l6 11-2 5 6 6 1 7 6 11M15 31l-7 8-2 9" className="fill-none stroke-ink" />
      )}
    </svg>
  );
}

interface TileProps {
  file: PourFile;
  cylinder: Cylinder;
  onOpen: (cylinder: Cylinder) => void;
}

function CylinderTile({ file, cylinder, onOpen }: TileProps): ReactNode {
  const show = useShow();
  const { label, use, cure, plannedAge, broken, discarded } = cylinder;
  let state = plannedAge === undefined ? 'Not broken' : `At ${ageInWords(plannedAge, show)}`;
  if (discarded) state = 'Discarded';
  if (broken) state = show.amount(strengthOf(file, cylinder), 'psi');
  return (
    <button
      type="button"
      onClick={() => onOpen(cylinder)}
      className="flex items-center gap-3 rounded-lg border border-edge p-3 text-left hover:bg-sunken"
    >
      <CylinderDrawing {...cylinder} />
      <span className="min-w-0">
        <span className="block">
          <span className="text-xl font-bold">{label}</span> {CYLINDER_USE_NAMES[use]}
        </span>
        <span className={clsx('block figure', broken && 'font-bold')}>{state}</span>
        <span className="block text-sm text-muted">
          {broken ? `Broken at ${ageAt(cylinder, broken.measuredAt, show)}` : CYLINDER_CURES[cure]}
        </span>
      </span>
    </button>
  );
}

type SetCardProps = Omit<TileProps, 'cylinder'> & { set: CylinderSet };

function StopUsing({ file, linkId }: { file: PourFile; linkId: string }): ReactNode {
  const now = useNow();
  const link = file.find(setLinkKind, linkId);
  if (!link || !canWithdrawLink(file, link, now)) return null;
  return <WithdrawButton file={file} record={link} label="Stop using it" />;
}

export function SetCard({ file, set, onOpen }: SetCardProps): ReactNode {
  const show = useShow();
  const { letter, size, loadNumber } = set.record.body.data;
  const { copyOf } = set.record.body;
  const actions = copyOf ? (
    <StopUsing file={file} linkId={copyOf.linkId} />
  ) : (
    <>
      <LabelsButton pourId={file.id} of="cylinders" only={set.id} label="Labels" />
      <CorrectButton file={file} record={set.record} />
      {!set.cylinders.some(({ broken }) => broken) && (
        <WithdrawButton file={file} record={set.record} />
      )}
    </>
  );
  return (
    <Card title={`${copyOf ? 'Shared set' : 'Set'} ${letter}`} actions={actions}>
      <p className="text-muted">
        {CYLINDER_SIZE_NAMES[size]} · Load {loadNumber} · Molded {show.instant(set.mouldedAt)}
      </p>
      {copyOf ? <SetMaker pourId={copyOf.pourId} /> : <SetUsers file={file} setId={set.id} />}
      {set.isVoid && <Notice>This load was turned away, so its cylinders do not count.</Notice>}
      <div className="grid grid-cols-[repeat(auto-fill,minmax(min(12rem,100%),1fr))] gap-2">
        {set.cylinders.map((cylinder) => (
          <CylinderTile key={cylinder.number} {...{ file, cylinder, onOpen }} />
        ))}
      </div>
    </Card>
  );
}
