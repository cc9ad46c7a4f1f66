import type { Board } from '@castbook/contracts';
import { dueAmong, instrumentCheckKind } from '@castbook/records';
import type { ReactNode } from 'react';
import { useMay } from '@/data/hooks/session';
import { OutOfToleranceNotice } from '@/features/instruments/out-of-tolerance-notice';
import { useDuties } from '@/features/routine/use-duties';
import { JackWarningNotices } from '@/features/trends/jack-warnings';
import { ButtonLink } from '@/ui/button';
import { Card } from '@/ui/card';
import { Empty, Notice } from '@/ui/states';
import { BedCard } from './bed-card';
import { DueList } from './due-list';
import { GettingStarted } from './getting-started';
import { RoutineDue } from './routine-due';
import { useDue } from './use-due';

export function TodayBoard({ board }: { board: Board }): ReactNode {
  const { beds, hasMoreDue, openNonconformances: open } = board;
  const due = useDue(board.due);
  const duties = useDuties(board.routine);
  const dueInLab = dueAmong(duties);
  const isAnyDue = due.length > 0 || dueInLab.length > 0;
  const isPlantStaff = useMay('read-plant');
  return (
    <>
      {isPlantStaff && beds.every((bed) => bed.pours.length === 0) && <GettingStarted />}
      {open > 0 && (
        <Notice tone="fail" action={<ButtonLink href="/nonconformances/">Review</ButtonLink>}>
          {open === 1 ? 'One nonconformance is open.' : `${open} nonconformances are open.`}
        </Notice>
      )}
      <JackWarningNotices />
      {duties.some(({ kind }) => kind === instrumentCheckKind.name) && <OutOfToleranceNotice />}
      <div className="grid grid-cols-1 items-start gap-4 min-[70rem]:grid-cols-[3fr_2fr]">
        <div className="flex min-w-0 flex-col gap-4">
          {beds.map((bed) => (
            <BedCard key={bed.id} bed={bed} />
          ))}
          {beds.length === 0 && !isPlantStaff && (
            <Empty title="None of your projects is on a bed" />
          )}
        </div>
        {(beds.length > 0 || isAnyDue) && (
          <Card title="Due">
            {!isAnyDue && <Empty title="Nothing is due in the next day" />}
            {due.length > 0 && <DueList due={due} />}
            {hasMoreDue && <p className="text-muted">More is due after these.</p>}
            {dueInLab.length > 0 && <RoutineDue due={dueInLab} />}
          </Card>
        )}
      </div>
    </>
  );
}
