import { useApi } from '@/data/hooks/use-api';
import { useNow } from '@/data/hooks/use-now';
import { ExportButton } from '@/features/spreadsheets/export-button';
import { ImportButton } from '@/features/spreadsheets/import-button';
import { ListControls, Pager, SearchBox, useListState } from '@/ui/list-controls';
import { Empty, Loaded } from '@/ui/states';
import type { DueBreak } from '@castbook/contracts';
import type { Instant } from '@castbook/engine';
import { breakKeyOf, dueBreaks, nextCompanion } from '@castbook/records';
import { type ReactNode, useState } from 'react';
import { BreakList, keyOfDue } from './break-list';
import { LastBreak, type SavedBreak } from './cylinder-dialog';
import { type Opened, OpenedCylinder } from './opened-cylinder';
import { useDueBreaks } from './use-due-breaks';

/** A companion first, and then whatever else has come to its time. */
function nextAfter(saved: SavedBreak, waiting: DueBreak[], now: Instant): Opened | undefined {
  const { file, cylinder } = saved;
  const companion = nextCompanion(file, cylinder);
  if (companion) return { pourId: file.id, setId: companion.setId, cylinder: companion.number };
  // This break may have changed what its own pour needs, and the list does not know yet.
  const ofPour = new Map(dueBreaks(file).map((work) => [work.key, work]));
  return waiting.find((listed) => {
    const due = listed.pourId === file.id ? ofPour.get(keyOfDue(listed)) : listed;
    return due && (due.opensAt ?? due.dueAt) <= now;
  });
}

export function BreakRoom(): ReactNode {
  const now = useNow();
  const list = useListState();
  const query = useApi('/due-breaks', list.query);
  const [opened, setOpened] = useState<Opened>();
  const [last, setLast] = useState<SavedBreak>();
  // A break that was just sent stays in the server's list until that is read again.
  const [savedKeys, setSavedKeys] = useState<string[]>([]);
  const listed = useDueBreaks(query.data?.items ?? [], list.query.search);
  const waiting = listed.filter((due) => !savedKeys.includes(keyOfDue(due)));

  const goOn = (saved: SavedBreak): void => {
    setLast(saved);
    setSavedKeys([...savedKeys, breakKeyOf(saved.cylinder)]);
    setOpened(nextAfter(saved, waiting, now));
  };

  return (
    <>
      <ListControls>
        <SearchBox list={list} label="Search by pour" />
        <ExportButton list="due-breaks" query={list.query} />
        <ImportButton name="breaks" />
      </ListControls>
      {last && !opened && <LastBreak {...last} />}
      <Loaded query={query}>
        {(page) => (
          <>
            {waiting.length === 0 && (
              <Empty title="No cylinder is waiting">
                Cylinders appear here once a pour’s set is made.
              </Empty>
            )}
            <BreakList breaks={waiting} now={now} onOpen={setOpened} />
            <Pager list={list} page={page} />
          </>
        )}
      </Loaded>
      {opened && (
        <OpenedCylinder
          key={keyOfDue(opened)}
          {...{ opened, last }}
          onSaved={goOn}
          onClose={() => setOpened(undefined)}
        />
      )}
    </>
  );
}
