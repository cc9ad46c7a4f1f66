import type { Instant } from '@castbook/engine';
import type { PourFile } from '@castbook/records';
import { createContext, use } from 'react';
import { useNow } from '@/data/hooks/use-now';

interface WorkTime {
  at?: Instant;
  setAt: (at?: Instant) => void;
}

export const WorkTimeContext = createContext<WorkTime>({ setAt: () => undefined });

/** When this screen's work was done, while it is copied in from paper. Otherwise undefined. */
export function useWorkTime(): Instant | undefined {
  return use(WorkTimeContext).at;
}

/** The time as of which a screen asks the gates: that of its work. */
export function useGateTime(file: PourFile): Instant {
  const now = useNow(file);
  return useWorkTime() ?? now;
}
