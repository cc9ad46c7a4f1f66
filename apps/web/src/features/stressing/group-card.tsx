import { useWorkTime } from '@/components/forms/work-time';
import { Warnings } from '@/components/judgements/judgement';
import { VerdictIcon } from '@/components/judgements/verdict';
import { now } from '@/data/offline/clock';
import { Button } from '@/ui/button';
import { Card } from '@/ui/card';
import { Notice } from '@/ui/states';
import { dayOf } from '@castbook/engine';
import {
  curveAt,
  judgeJack,
  type PourFile,
  type Receipt,
  type StrandGroup,
  verdictOf,
} from '@castbook/records';
import { type ReactNode, useCallback, useRef, useState } from 'react';
import { ChangeEquipmentButton } from './change-equipment';
import { nameOfStrand, StrandPanel } from './strand-panel';
import { StrandPattern } from './strand-pattern';
import { Targets } from './targets';

interface GroupProps {
  file: PourFile;
  group: StrandGroup;
}

function nextUnread({ strands }: StrandGroup, after = 0): number | undefined {
  const unread = strands.filter(({ reading, number }) => !reading && number !== after);
  return (unread.find(({ number }) => number > after) ?? unread[0])?.number;
}

/** What should stop the next pull, said before it is made. */
export function GroupWarnings({ file, group, at }: GroupProps & { at: string }): ReactNode {
  const { jackId, pieceId } = group.sheet.body.data;
  const usedOn = dayOf(at, file.plant.timeZone);
  const isToBeUsed = jackId && nextUnread(group) !== undefined;
  return (
    <>
      {verdictOf(group.sheet) === 'fail' && (
        <Notice tone="fail">This sheet is outside its limits. Its calculation shows why.</Notice>
      )}
      {isToBeUsed && judgeJack(file, { jackId, pieceId, usedOn }).verdict === 'fail' && (
        <Notice tone="fail">
          {file.definitions.withId(jackId)?.name} is out of calibration. A pull with it opens a
          nonconformance.
        </Notice>
      )}
      <Warnings warnings={group.worked.warnings} />
    </>
  );
}

interface GroupCardProps extends GroupProps {
  next: ReactNode;
  onChanged: (groupId: string) => void;
}

/** One group at the jack: its targets, its pattern, and the strand in hand. */
export function GroupCard({ file, group, next, onChanged }: GroupCardProps): ReactNode {
  const [openedAt] = useState(now);
  const [chosenNumber, choose] = useState(() => nextUnread(group));
  const readAt = useWorkTime();
  const [savedNumber, setSavedNumber] = useState<number>();
  const chosen = group.strands.find(({ number }) => number === chosenNumber) ?? group.strands[0];
  const saved = group.strands.find(({ number }) => number === savedNumber);
  const panel = useRef<HTMLDivElement>(null);
  const chooseInPattern = useCallback((number: number) => {
    choose(number);
    panel.current?.scrollIntoView({ block: 'nearest' });
  }, []);
  if (!chosen) return null;

  // A strand that did not pass stays in view, while the jack is still on it.
  const advance = ({ record }: Receipt): void => {
    setSavedNumber(chosen.number);
    if (verdictOf(record) === 'pass') choose(nextUnread(group, chosen.number) ?? chosen.number);
  };
  const following = nextUnread(group, chosen.number);
  const onward =
    following === undefined ? (
      next
    ) : (
      <Button variant="primary" onClick={() => choose(following)}>
        Go on to {nameOfStrand(group, following).toLowerCase()}
      </Button>
    );

  // The pad comes before the pattern, so that the targets, the keys and the verdict share a screen.
  return (
    <Card>
      <Targets worked={group.worked} curve={curveAt(file, group.sheet, readAt ?? openedAt)} />
      <GroupWarnings {...{ file, group }} at={readAt ?? openedAt} />
      <div className="flex flex-wrap items-start gap-x-6 gap-y-2">
        <div ref={panel} className="flex min-w-0 flex-1 basis-112 scroll-mt-44 flex-col gap-2">
          <StrandPanel
            key={chosen.number}
            {...{ file, group, onward }}
            strand={chosen}
            onSaved={advance}
            actions={<ChangeEquipmentButton {...{ file, group, onChanged }} />}
          />
          {saved && saved !== chosen && (
            <Button variant="quiet" className="self-start" onClick={() => choose(saved.number)}>
              <VerdictIcon verdict={saved.verdict} /> Back to{' '}
              {nameOfStrand(group, saved.number).toLowerCase()}
            </Button>
          )}
        </div>
        <StrandPattern {...{ file, group, chosen }} onChoose={chooseInPattern} />
      </div>
    </Card>
  );
}
