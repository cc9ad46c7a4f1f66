import type { Phrase } from '@castbook/engine';
import type { ReactNode } from 'react';
import { useShow } from '@/data/hooks/session';
import { Notice } from '@/ui/states';

/** What was amiss when the work was done, such as an instrument past its due date. */
export function Flags({ flags }: { flags?: Phrase[] }): ReactNode {
  const show = useShow();
  return flags?.map((flag, index) => (
    <Notice key={index} tone="incomplete">
      Flagged: {show.phrase(flag)}
    </Notice>
  ));
}
