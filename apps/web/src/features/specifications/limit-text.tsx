import type { Limit } from '@castbook/engine';
import { conditionsInWords, limitInWords } from '@castbook/records';
import type { ReactNode } from 'react';
import { useShow } from '@/data/hooks/session';

/** A limit in plain words, with the cases that it covers. */
export function LimitText({ limit }: { limit: Limit }): ReactNode {
  const show = useShow();
  return (
    <span className="block">
      <span className="block text-sm">{show.phrase(conditionsInWords(limit.when))}</span>
      <span className="block text-lg font-semibold tabular-nums">
        {show.phrase(limitInWords(limit))}
      </span>
    </span>
  );
}
