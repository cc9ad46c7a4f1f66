import { labHref } from '@/lib/routes';
import { ButtonLink } from '@/ui/button';
import { Notice } from '@/ui/states';
import type { ReactNode } from 'react';
import { useStandings } from './use-standings';

/** A failed check clears its line from Due, so Today must say this by itself. */
export function OutOfToleranceNotice(): ReactNode {
  const failed = useStandings().data?.filter((each) => each.outOfToleranceSince) ?? [];
  if (failed.length === 0) return null;
  return (
    <Notice tone="fail" action={<ButtonLink href={labHref('instruments')}>Review</ButtonLink>}>
      Out of tolerance: {failed.map(({ instrument }) => instrument.name).join(', ')}.
    </Notice>
  );
}
