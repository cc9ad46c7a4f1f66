import { formatInstant } from '@castbook/engine';
import clsx from 'clsx';
import { CloudCheck, CloudOff, CloudUpload } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { isReachable } from '@/data/request';
import { useActor } from '@/data/session';
import { useWatched } from '@/data/watched';
import { TONES } from '@/ui/badge';
import { worksOffline } from './held-files';
import { holdup } from './sender';
import { useOutbox } from './use-outbox';
import { Warnings } from './warnings';
import { entries } from './words';

function Waiting(): ReactNode {
  const { plant } = useActor();
  const { data, error } = useOutbox();
  const isOnline = useWatched(isReachable);
  const { problem, unproven } = useWatched(holdup);
  const [first] = data?.waiting ?? [];

  const settled = isOnline ? 'All sent' : 'Offline. All sent';
  const unknown = error ? 'No storage' : '…';
  const count = entries(data?.waiting.length ?? 0);
  const isHeldUp = !isOnline || (first && (problem !== undefined || unproven.length > 0));
  const OnlineIcon = first ? CloudUpload : CloudCheck;
  const Icon = isOnline ? OnlineIcon : CloudOff;
  return (
    <Link
      href="/outbox/"
      data-outbox
      className={clsx(
        'flex min-h-12 items-center gap-2 rounded-lg px-3 text-sm leading-tight font-semibold',
        isHeldUp ? TONES.incomplete : 'text-muted hover:bg-sunken',
      )}
    >
      <Icon aria-hidden className="size-5 shrink-0" />
      {first ? (
        <span>
          {isOnline ? '' : 'Offline. '}
          {count} waiting{' '}
          <span className="block text-xs font-medium">
            since {formatInstant(first.savedAt, plant.timeZone)}
          </span>
        </span>
      ) : (
        <span>{data ? settled : unknown}</span>
      )}
    </Link>
  );
}

/** For the header: how many entries wait and since when, and under it whatever needs a person. */
export function OutboxStatus(): ReactNode {
  if (!worksOffline(useActor())) return null;
  return (
    <>
      <Waiting />
      <Warnings />
    </>
  );
}
