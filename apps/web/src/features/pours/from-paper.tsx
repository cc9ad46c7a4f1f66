import { FormFrame } from '@/components/forms/form-frame';
import { useForm } from '@/components/forms/use-form';
import { WorkTimeContext } from '@/components/forms/work-time';
import { useActor, useMay, useShow } from '@/data/hooks/session';
import { now } from '@/data/offline/clock';
import { useWatched, Watched } from '@/lib/watched';
import { Button } from '@/ui/button';
import { DialogButton } from '@/ui/dialog';
import { instant } from '@castbook/contracts';
import { type Instant, Refusal } from '@castbook/engine';
import { Clock } from 'lucide-react';
import Router from 'next/router';
import { type ReactNode, use, useEffect, useMemo } from 'react';
import * as z from 'zod/mini';

const timeSchema = z.object({
  at: instant('When the work was done', {
    help: 'Entries on this pour and its pieces take this time, until you leave the pour.',
  }),
});

/** The pages of a pour and of its pieces. */
const POUR_PAGES = /^\/(pour|piece)[/?]/;

const chosen = new Watched<{ owner: string; at: Instant } | undefined>(undefined);

function endOnLeaving(address: string): void {
  if (POUR_PAGES.test(address)) return;
  Router.events.off('routeChangeComplete', endOnLeaving);
  chosen.set(undefined);
}

function choose(owner: string, at?: Instant): void {
  Router.events.off('routeChangeComplete', endOnLeaving);
  if (at) Router.events.on('routeChangeComplete', endOnLeaving);
  chosen.set(at ? { owner, at } : undefined);
}

/** The time is one person's, on one pour and its pieces. It is never carried into other work. */
export function WorkTimeProvider(props: { pourId: string; children: ReactNode }): ReactNode {
  const owner = `${useActor().id} ${props.pourId}`;
  const time = useWatched(chosen);
  const at = time?.owner === owner ? time.at : undefined;
  useEffect(() => {
    if (chosen.get()?.owner !== owner) choose(owner);
  }, [owner]);
  const value = useMemo(
    () => ({ at, setAt: (next?: Instant) => choose(owner, next) }),
    [at, owner],
  );
  return <WorkTimeContext value={value}>{props.children}</WorkTimeContext>;
}

function TimeForm({ onChosen }: { onChosen: (at: Instant) => void }): ReactNode {
  const form = useForm({
    schema: timeSchema,
    async onSubmit({ at }) {
      if (String(at) > now()) throw new Refusal('at', 'This is in the future.');
      onChosen(String(at));
    },
  });
  return <FormFrame form={form} submitLabel="Use this time" />;
}

/** A gate counts only work done by its time, so entries from paper need the time of the work. */
export function FromPaperButton(): ReactNode {
  const { setAt } = use(WorkTimeContext);
  if (!useMay('measure')) return null;
  return (
    <DialogButton icon={Clock} label="Earlier time" title="Copy in work that was done earlier">
      {(close) => (
        <TimeForm
          onChosen={(at) => {
            close();
            setAt(at);
          }}
        />
      )}
    </DialogButton>
  );
}

/** Moves the page down by the bar's height, so that nothing lies or is scrolled under it. */
function makeRoomForBar(bar: HTMLElement | null): () => void {
  const { body, documentElement: root } = document;
  body.style.paddingTop = root.style.scrollPaddingTop = `${bar?.offsetHeight ?? 0}px`;
  return () => {
    body.style.removeProperty('padding-top');
    root.style.removeProperty('scroll-padding-top');
  };
}

/** A bar along the top of the window, for as long as the time holds. */
export function FromPaperNotice(): ReactNode {
  const show = useShow();
  const { at, setAt } = use(WorkTimeContext);
  if (!at) return null;
  return (
    <div
      ref={makeRoomForBar}
      role="status"
      className="fixed top-0 right-[var(--keypad-width,0px)] left-0 z-20 flex h-13 items-center gap-2 border-b-2 border-incomplete bg-incomplete-wash px-3 text-incomplete sm:px-5 lg:left-56 print:hidden"
    >
      <Clock aria-hidden className="size-5 shrink-0" />
      <p className="leading-tight max-sm:text-sm">
        Entries are saved as of <b className="figure">{show.instant(at)}</b>
      </p>
      <Button variant="quiet" className="shrink-0 max-sm:ml-auto" onClick={() => setAt()}>
        Back to now
      </Button>
    </div>
  );
}
