import { useMay } from '@/data/hooks/session';
import { materialNonconformanceHref } from '@/lib/routes';
import { ButtonLink } from '@/ui/button';
import { Notice } from '@/ui/states';
import { noticesOn, type PourFile } from '@castbook/records';
import type { ReactNode } from 'react';

/** The failing gradings that name a pour, and that no engineer has decided on. */
export function MaterialNotices({ file }: { file: PourFile }): ReactNode {
  const isStaff = useMay('read-plant');
  const open = noticesOn(file).filter(({ answer }) => !answer);
  return open.map(({ nonconformanceId, name, stockpile }) => (
    <Notice
      key={nonconformanceId}
      tone="fail"
      action={
        isStaff && (
          <ButtonLink href={materialNonconformanceHref(nonconformanceId)}>Open {name}</ButtonLink>
        )
      }
    >
      {stockpile} went into this pour, and has failed a sieve analysis. Work can go on, but no piece
      can ship until an engineer has decided.
    </Notice>
  ));
}
