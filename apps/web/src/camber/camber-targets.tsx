import type { Check } from '@castbook/engine';
import type { ExpectedCamber } from '@castbook/records';
import type { ReactNode } from 'react';
import { useShow, type Show } from '@/data/session';
import { markHref } from '@/routes';
import { ButtonLink } from '@/ui/button';
import { Figures } from '@/ui/figures';
import { Notice } from '@/ui/states';

function rangeOf({ lower, upper }: Check, show: Show): string {
  if (lower && upper) return `${show.value(lower)} to ${show.value(upper)}`;
  return lower ? `${show.value(lower)} or more` : `${show.value(upper)} or less`;
}

interface CamberTargetsProps {
  expected: ExpectedCamber;
  checks?: Check[];
  markId: string;
}

/** What a reading should be, before it is taken, and what stops it from being judged. */
export function CamberTargets({ expected, checks = [], markId }: CamberTargetsProps): ReactNode {
  const show = useShow();
  const cambers = {
    Drawings: expected.design,
    Calculated: expected.calculated,
    'As cast': expected.asCast,
  };
  const limited = checks.filter(({ lower, upper }) => lower ?? upper);
  const figures = [
    ...Object.entries(cambers).flatMap(([label, camber]) =>
      camber === undefined ? [] : { label, value: show.amount(camber, 'in') },
    ),
    ...limited.map((check) => ({
      label: limited.length > 1 ? check.title : 'Allowed',
      value: rangeOf(check, show),
    })),
  ];
  const lacking = checks.find(({ note }) => note)?.note;
  return (
    <>
      {figures.length > 0 && <Figures figures={figures} />}
      {lacking && (
        <Notice action={<ButtonLink href={markHref(markId)}>Open the mark</ButtonLink>}>
          {show.phrase(lacking)}
        </Notice>
      )}
    </>
  );
}
