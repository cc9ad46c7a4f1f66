import clsx from 'clsx';
import { CloudAlert, CloudCheck, CloudOff, CloudUpload, type LucideIcon } from 'lucide-react';
import { type ReactNode, type RefObject, useEffect, useRef, useState } from 'react';
import { entries } from '@/components/offline/words';
import { isReachable } from '@/data/api/request';
import { useActor, useShow } from '@/data/hooks/session';
import { useOutbox } from '@/data/hooks/use-outbox';
import { worksOffline } from '@/data/offline/held-files';
import { holdup } from '@/data/offline/sender';
import { useWatched } from '@/lib/watched';
import { TONES } from '@/ui/badge';
import { Link } from '@/ui/link';
import { Warnings } from './warnings';

interface Status {
  icon: LucideIcon;
  words: string;
  since?: string;
  /** Left out while all is well. */
  tone?: 'incomplete' | 'fail';
}

function useStatus(): Status {
  const show = useShow();
  const { data, error } = useOutbox();
  const isOnline = useWatched(isReachable);
  const { problem, unproven } = useWatched(holdup);
  if (error) return { icon: CloudAlert, words: 'No storage', tone: 'fail' };
  if (!data) return { icon: CloudCheck, words: 'Outbox' };

  const [first] = data.waiting;
  const waiting = `${entries(data.waiting.length)} waiting`;
  const since = first && `since ${show.instant(first.savedAt)}`;
  if (!isOnline) {
    return {
      icon: CloudOff,
      words: first ? `Offline. ${waiting}` : 'Offline',
      since,
      tone: 'incomplete',
    };
  }
  if (first) {
    const isHeldUp = problem !== undefined || unproven.length > 0;
    return { icon: CloudUpload, words: waiting, since, tone: isHeldUp ? 'incomplete' : undefined };
  }
  if (data.news.length > 0)
    return { icon: CloudAlert, words: `${entries(data.news.length)} to check`, tone: 'fail' };
  return { icon: CloudCheck, words: 'All sent' };
}

function useIsInView(element: RefObject<Element | null>): boolean {
  const [isInView, setInView] = useState(true);
  useEffect(() => {
    const observer = new IntersectionObserver(
      (seen) => setInView(seen.at(-1)?.isIntersecting ?? true),
      { threshold: 0.5 },
    );
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, [element]);
  return isInView;
}

function Waiting(): ReactNode {
  const { icon: Icon, words, since, tone } = useStatus();
  const link = useRef<HTMLAnchorElement>(null);
  const isInView = useIsInView(link);
  return (
    <>
      <Link
        ref={link}
        href="/outbox/"
        data-outbox
        className={clsx(
          'flex min-h-12 items-center gap-2 rounded-lg px-1 text-sm leading-tight font-semibold sm:px-3',
          tone ? TONES[tone] : 'text-muted hover:bg-sunken',
          // On a phone it has no room beside the buttons.
          since && tone && 'max-sm:order-1 max-sm:basis-full',
        )}
      >
        <Icon aria-hidden className="size-5 shrink-0" />
        <span>
          {words}{' '}
          {since && (
            <span className={clsx('block text-xs font-medium', !tone && 'max-sm:sr-only')}>
              {since}
            </span>
          )}
        </span>
      </Link>
      {tone && !isInView && (
        <p
          aria-hidden
          className={clsx(
            'pointer-events-none fixed top-0 right-3 z-20 flex items-center gap-2 rounded-b-lg px-3 py-1 text-xs font-semibold shadow',
            TONES[tone],
          )}
        >
          <Icon className="size-4" /> {words} {since}
        </p>
      )}
    </>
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
