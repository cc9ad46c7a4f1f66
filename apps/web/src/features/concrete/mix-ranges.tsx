import { type Show, useShow } from '@/data/hooks/session';
import { valuesOf } from '@castbook/contracts';
import { CONCRETE_RULES, type MixRange, type Unit } from '@castbook/engine';
import type { Mix } from '@castbook/records';
import type { ReactNode } from 'react';

function rangeInWords({ min, max }: MixRange, unit: Unit, show: Show): string {
  if (min === undefined) return `at most ${show.amount(max, unit)}`;
  if (max === undefined) return `at least ${show.amount(min, unit)}`;
  return `${show.amount(min, unit)} to ${show.amount(max, unit)}`;
}

export function MixRanges({ mix }: { mix: Mix }): ReactNode {
  const show = useShow();
  const ranges = Object.entries(valuesOf(mix.data.ranges) ?? {}).flatMap(([test, range]) => {
    if (range?.min === undefined && range?.max === undefined) return [];
    const { title, unit } = CONCRETE_RULES[test as keyof typeof CONCRETE_RULES];
    return `${title} ${rangeInWords(range, unit, show)}`;
  });
  return <span>{ranges.join(' · ') || 'None set'}</span>;
}
