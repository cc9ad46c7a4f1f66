import { useLabEntriesAhead } from '@/data/hooks/lab-records';
import { useShow } from '@/data/hooks/session';
import { useFilesAhead } from '@/data/hooks/use-files-ahead';
import { useNow } from '@/data/hooks/use-now';
import type { Duty, RoutineToday } from '@castbook/contracts';
import { dayOf } from '@castbook/engine';
import { dutyOn, kindNamed, type LabKind, placedAt, planOf, subjectOf } from '@castbook/records';

/** The routine as it stands now, following what is entered on this device and not yet sent. */
export function useDuties(routine: RoutineToday | undefined): Duty[] {
  const { timeZone } = useShow();
  const today = dayOf(useNow(), timeZone);
  const drafts = useLabEntriesAhead(routine?.asOf).flatMap((entry) => entry.drafts);
  const pouredHere = useFilesAhead().flatMap((file) => {
    const { cancelled, plannedFor } = planOf(file);
    const at = placedAt(file);
    if (at) return dayOf(at, timeZone);
    return cancelled ? [] : plannedFor;
  });
  if (!routine) return [];

  const productionDays = new Set([...routine.productionDays, ...pouredHere]);
  return routine.duties.map((duty) => {
    const kind = kindNamed(duty.kind) as LabKind;
    const doneOn = drafts
      .filter((draft) => draft.kind === kind.name && subjectOf(kind, draft) === duty.subjectId)
      .map(({ measuredAt }) => dayOf(measuredAt, timeZone));
    return dutyOn(duty, { today, productionDays }, doneOn);
  });
}
