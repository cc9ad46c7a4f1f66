import { useMay } from '@/data/hooks/session';
import { labHref } from '@/lib/routes';
import { ButtonLink } from '@/ui/button';
import { Notice } from '@/ui/states';
import { type PourFile, ticketNoticesOn } from '@castbook/records';
import type { ReactNode } from 'react';

/** The failing tickets that may be this pour's, and that still wait for a pour. */
export function TicketNotices({ file }: { file: PourFile }): ReactNode {
  const isStaff = useMay('read-plant');
  const open = ticketNoticesOn(file).filter(({ answer }) => !answer);
  return open.map(({ keptId, ticket }) => (
    <Notice
      key={keptId}
      tone="fail"
      action={isStaff && <ButtonLink href={labHref('batching')}>Choose its pour</ButtonLink>}
    >
      Batch ticket {ticket} is outside its limits, and may be for this pour. No piece can ship until
      someone has said where that load went.
    </Notice>
  ));
}
