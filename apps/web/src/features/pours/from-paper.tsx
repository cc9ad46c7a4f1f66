import { instant } from '@castbook/contracts';
import { type Instant, Refusal } from '@castbook/engine';
import { Clock } from 'lucide-react';
import { type ReactNode, use, useMemo, useState } from 'react';
import * as z from 'zod/mini';
import { FormFrame } from '@/components/forms/form-frame';
import { useForm } from '@/components/forms/use-form';
import { WorkTimeContext } from '@/components/forms/work-time';
import { useMay, useShow } from '@/data/hooks/session';
import { now } from '@/data/offline/clock';
import { Button } from '@/ui/button';
import { DialogButton } from '@/ui/dialog';
import { Notice } from '@/ui/states';

const timeSchema = z.object({
  at: instant('When the work was done', {
    help: 'Entries on this screen take this time, until you leave it.',
  }),
});

/** The time ends with the screen, so that it is never carried unseen into other work. */
export function WorkTimeProvider({ children }: { children: ReactNode }): ReactNode {
  const [at, setAt] = useState<Instant>();
  const value = useMemo(() => ({ at, setAt }), [at]);
  return <WorkTimeContext value={value}>{children}</WorkTimeContext>;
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

/** It stays in view down a long sheet. */
export function FromPaperNotice(): ReactNode {
  const show = useShow();
  const { at, setAt } = use(WorkTimeContext);
  if (!at) return null;
  return (
    <div className="sticky top-7 z-10">
      <Notice tone="incomplete" action={<Button onClick={() => setAt()}>Back to now</Button>}>
        Entries are saved as of {show.instant(at)}.
      </Notice>
    </div>
  );
}
