import { PICKER_QUERY } from '@/data/api/client';
import { useDefinitions } from '@/data/hooks/definitions';
import { useLabEntriesAhead } from '@/data/hooks/lab-records';
import { useShow } from '@/data/hooks/session';
import { useApi } from '@/data/hooks/use-api';
import { useNow } from '@/data/hooks/use-now';
import { noteDefinitions } from '@/data/offline/seen-definitions';
import type { Fetched } from '@/ui/states';
import {
  type Instrument,
  instrumentCheckKind,
  type InstrumentStanding,
  type PlantRecord,
  presentStanding,
  routineFrequencyKind,
  subjectOf,
  summariesOfChecks,
} from '@castbook/records';

function withChecksAhead(instrument: Instrument, drafts: PlantRecord[]): Instrument {
  const { checks = [] } = instrument;
  const ahead = drafts
    .filter(({ kind }) => kind === instrumentCheckKind.name)
    .filter((draft) => subjectOf(instrumentCheckKind, draft) === instrument.id)
    .filter((draft) => !checks.some(({ id }) => id === draft.id));
  const all = [...checks, ...summariesOfChecks(ahead)];
  return { ...instrument, checks: all.sort((a, b) => a.at.localeCompare(b.at)) };
}

/** The instruments in use, following the checks that wait on this device. */
export function useStandings(): Fetched<InstrumentStanding[]> {
  const { timeZone } = useShow();
  const now = useNow();
  const listed = useApi('/lab/instruments');
  const frequencies = useDefinitions(routineFrequencyKind, PICKER_QUERY);
  const drafts = useLabEntriesAhead().flatMap((entry) => entry.drafts);
  const instruments = listed.data?.map(({ instrument }) => withChecksAhead(instrument, drafts));
  noteDefinitions(instruments);
  const settings = frequencies.data?.items;
  return {
    data: settings && instruments?.map((each) => presentStanding(each, settings, timeZone, now)),
    error: listed.error ?? frequencies.error,
    refetch: () => Promise.all([listed.refetch(), frequencies.refetch()]),
  };
}
