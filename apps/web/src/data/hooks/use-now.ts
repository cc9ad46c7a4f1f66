import type { Instant } from '@castbook/engine';
import type { PourFile } from '@castbook/records';
import { useEffect, useState } from 'react';
import { now } from '@/data/offline/clock';

const TICK_MS = 30_000;

/** The time, kept fresh. With a file, never earlier than its last record, whatever the clock says. */
export function useNow(file?: PourFile): Instant {
  const [ticked, setTicked] = useState(now);
  useEffect(() => {
    const timer = setInterval(() => setTicked(now()), TICK_MS);
    return () => clearInterval(timer);
  }, []);
  const times = file?.records.map((record) => record.measuredAt) ?? [];
  return times.reduce((latest, time) => (time > latest ? time : latest), ticked);
}
