import type { WaitingTicket } from '@castbook/contracts';
import { withUnitSymbol } from '@castbook/engine';
import type { ReactNode } from 'react';
import { VerdictBadge } from '@/components/judgements/verdict';
import { send } from '@/data/api/client';
import { useShow } from '@/data/hooks/session';
import { useApi } from '@/data/hooks/use-api';
import { useAction } from '@/lib/use-action';
import { Button } from '@/ui/button';
import { DialogButton } from '@/ui/dialog';
import { Notice } from '@/ui/states';
import { NameMaterials } from './name-materials';
import { NoPourForm } from './no-pour-form';
import { PourChoice } from './pour-choice';

function WaitingRow({
  ticket,
  materials,
}: {
  ticket: WaitingTicket;
  materials: string[];
}): ReactNode {
  const show = useShow();
  const { sent, verdict, question, unknownMaterials } = ticket;
  const title = `Ticket ${sent.ticket}`;
  const about = [
    show.phrase([{ at: sent.batchedAt }]),
    sent.mix,
    sent.volume && withUnitSymbol(sent.volume, 'yd3'),
  ]
    .filter(Boolean)
    .join(' · ');
  const summary = (
    <div>
      <p className="font-medium">{about}</p>
      <p className="text-sm text-muted">
        {sent.materials.map(({ name, actual }) => `${name} ${actual}`).join(' · ')}
      </p>
    </div>
  );
  const hasUnknown = unknownMaterials.length > 0;
  return (
    <li className="flex flex-wrap items-center justify-between gap-3 py-3">
      <div className="min-w-0 flex-1 basis-64 break-words">
        <p className="flex flex-wrap items-center gap-x-3">
          <b>{title}</b>
          <span className="text-muted">{about}</span>
          {verdict && <VerdictBadge verdict={verdict} />}
        </p>
        <p>{show.phrase(question)}</p>
      </div>
      <div className="flex gap-2">
        <DialogButton
          variant="primary"
          label={hasUnknown ? 'Name materials' : 'Choose pour'}
          title={title}
        >
          {(close) => (
            <>
              {summary}
              {hasUnknown ? (
                <NameMaterials ticket={ticket} materials={materials} onDone={close} />
              ) : (
                <PourChoice ticket={ticket} onDone={close} />
              )}
            </>
          )}
        </DialogButton>
        <DialogButton label="No pour" title={`${title} is for no pour`}>
          {(close) => (
            <>
              {summary}
              <NoPourForm ticket={ticket} onDone={close} />
            </>
          )}
        </DialogButton>
      </div>
    </li>
  );
}

/** The tickets that only a person can place. */
export function WaitingTickets(): ReactNode {
  const { data } = useApi('/batch-tickets/waiting');
  const matchAgain = useAction(() => send('POST', '/batch-tickets/matches'));
  if (!data?.count) return null;
  const { count, first, materials } = data;
  const again = (
    <Button disabled={matchAgain.isPending} onClick={() => matchAgain.mutate()}>
      Match again
    </Button>
  );
  return (
    <section aria-label="Waiting for a pour">
      <Notice tone="incomplete" action={again}>
        {count === 1 ? '1 ticket is' : `${count} tickets are`} waiting for a pour.
        {first.length < count && ` The first ${first.length} are shown.`}
      </Notice>
      {matchAgain.error && <Notice tone="fail">{matchAgain.error.message}</Notice>}
      <ul className="divide-y border-b">
        {first.map((ticket) => (
          <WaitingRow key={ticket.id} ticket={ticket} materials={materials} />
        ))}
      </ul>
    </section>
  );
}
