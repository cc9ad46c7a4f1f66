import { isReachable } from '@/data/api/request';
import { holdup } from '@/data/offline/sender';
import { useWatched } from '@/lib/watched';
import { Notice } from '@/ui/states';
import { isWaiting, type PlantRecord, type PourFile } from '@castbook/records';
import type { ReactNode } from 'react';

/** Marks a gate that only the tablet has judged. */
export function Provisional({
  file,
  milestone,
}: {
  file: PourFile;
  milestone?: PlantRecord;
}): ReactNode {
  const isOffline = !useWatched(isReachable);
  const { problem, unproven } = useWatched(holdup);
  const isBehind = (problem !== undefined || unproven.length > 0) && file.records.some(isWaiting);
  if (milestone ? !isWaiting(milestone) : !isOffline && !isBehind) return null;
  return (
    <Notice tone="incomplete">
      <strong>Provisional.</strong> This is calculated from what this device knows. The server will
      judge the gate as of the time of the work.
    </Notice>
  );
}
