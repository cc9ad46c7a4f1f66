import { useDraft } from '@/components/forms/use-draft';
import { useWorkTime } from '@/components/forms/work-time';
import { useActor, useShow } from '@/data/hooks/session';
import { now } from '@/data/offline/clock';
import { saveEntries } from '@/data/offline/save-entries';
import { newId } from '@/lib/new-id';
import { useConfirm } from '@/ui/confirm';
import { detailsOf } from '@castbook/contracts';
import type { InspectionGrid, PourFile } from '@castbook/records';
import { useQueryClient } from '@tanstack/react-query';
import { useCallback, useEffect, useRef, useState } from 'react';
import { entryOfCell, keyOfCell, nameOfCell, tryCell, type Typed } from './typed-cells';

export interface TypedCells {
  byKey: Record<string, Typed>;
  count: number;
  error?: string;
  isSaving: boolean;
  onType: (key: string, text: string) => void;
  save: () => Promise<void>;
}

/** What is typed into a grid. It survives a reload, and is saved all at once. */
export function useTypedCells(file: PourFile, grid: InspectionGrid, inSun: boolean): TypedCells {
  const queries = useQueryClient();
  const actor = useActor();
  const show = useShow();
  const confirm = useConfirm();
  const workTime = useWorkTime();
  const [byKey = {}, keep] = useDraft<Record<string, Typed>>(`grid ${file.id}`);
  const [error, setError] = useState<string>();
  const [isSaving, setSaving] = useState(false);

  // `onType` stays the same function, so that a key draws only its own cell.
  const latest = useRef({ byKey, keep });
  useEffect(() => {
    latest.current = { byKey, keep };
  });
  const onType = useCallback(
    (key: string, text: string): void => {
      const others = Object.entries(latest.current.byKey).filter(([each]) => each !== key);
      const typed = { id: newId(), text, measuredAt: workTime ?? now(), inSun };
      latest.current.keep({ ...Object.fromEntries(others), ...(text.trim() && { [key]: typed }) });
    },
    [workTime, inSun],
  );

  // One that another tablet has read meanwhile is kept too, as a second reading.
  const waiting = grid.rows.flatMap(({ piece, cells }) =>
    cells.flatMap((cell) => {
      const typed = byKey[keyOfCell(piece, cell)];
      return typed && !file.record(typed.id) ? { name: nameOfCell(piece, cell), cell, typed } : [];
    }),
  );

  const isSoundOrConfirmed = async (): Promise<boolean> => {
    const tried = waiting.map(({ name, cell, typed }) => ({
      name,
      ...tryCell(file, cell, typed, actor),
    }));
    const refused = tried.find((each) => each.error);
    setError(refused && `${refused.name}: ${refused.error}`);
    if (refused) return false;
    const questions = tried.flatMap(({ name, verdict, doubts }) => [
      ...(verdict === 'fail' ? [`${name} is out of tolerance, and will hold the piece.`] : []),
      ...doubts.map(({ question }) => `${name}: ${show.phrase(question)}`),
    ]);
    if (questions.length === 0) return true;
    const body = questions.map((question) => <p key={question}>{question}</p>);
    return confirm({ title: 'Are these right?', body, yes: 'Yes, save them', no: 'Change them' });
  };

  const save = async (): Promise<void> => {
    if (isSaving || waiting.length === 0 || !(await isSoundOrConfirmed())) return;
    setSaving(true);
    try {
      const entries = waiting.map(({ cell, typed }) => entryOfCell(cell, typed, actor));
      await saveEntries(queries, actor, file.id, entries);
      const left = Object.entries(latest.current.byKey).filter(
        ([, typed]) => !entries.some(({ id }) => id === typed.id),
      );
      keep(left.length > 0 ? Object.fromEntries(left) : undefined);
    } catch (cause) {
      setError(detailsOf(cause)?.message ?? 'These could not all be saved. Try again.');
    } finally {
      setSaving(false);
    }
  };
  return { byKey, count: waiting.length, error, isSaving, onType, save };
}
