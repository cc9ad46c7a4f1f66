import { baseOf, type Check } from '@castbook/engine';
import type { ExpectedCamber } from '@castbook/records';
import type { ReactNode } from 'react';
import { type Show, useShow } from '@/data/hooks/session';
import { markHref } from '@/lib/routes';
import { ButtonLink } from '@/ui/button';
import { Figures } from '@/ui/figures';
import { Notice } from '@/ui/states';
import { marksWithin, nearestMark } from './on-rule';

function rangeOf(check: Check, show: Show): string {
  const exact = {
    lower: check.lower && baseOf(check.lower),
    upper: check.upper && baseOf(check.upper),
  };
  const { lower, upper } = show.units === 'us' ? marksWithin(exact) : exact;
  const [min, max] = [show.amount(lower, 'in'), show.amount(upper, 'in')];
  if (lower === undefined) return `${max} or less`;
  return upper === undefined ? `${min} or more` : `${min} to ${max}`;
}

interface CamberTargetsProps {
  expected: ExpectedCamber;
  checks?: Check[];
  markId: string;
}

/** What a reading should be, before it is taken, and what stops it from being judged. */
export function CamberTargets({ expected, checks = [], markId }: CamberTargetsProps): ReactNode {
  const show = useShow();
  const onRule = (inches: number): number => (show.units === 'us' ? nearestMark(inches) : inches);
  const cambers = {
    Drawings: expected.design,
    Calculated: expected.calculated,
    'As cast': expected.asCast,
  };
  const limited = checks.filter(({ lower, upper }) => lower ?? upper);
  const figures = [
    ...Object.entries(cambers).flatMap(([label, camber]) =>
      camber === undefined ? [] : { label, value: show.amount(onRule(camber), 'in') },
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
