import { useShow } from '@/data/hooks/session';
import { Facts } from '@/ui/figures';
import { batchFiguresOf, type PlantRecord } from '@castbook/records';
import type { ReactNode } from 'react';

/** A load's ratio and yield, where no limit puts them among its checks. */
export function BatchFigures({ record }: { record: PlantRecord }): ReactNode {
  const show = useShow();
  const facts = batchFiguresOf(record).map(({ title, value }) => ({
    label: title,
    value: show.value(value),
  }));
  return facts.length > 0 && <Facts facts={facts} />;
}
