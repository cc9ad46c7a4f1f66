import { inUnit, type Facts, type Limit } from '@castbook/engine';
import {
  conditionsInWords,
  governingOf,
  limitInWords,
  sideInWords,
  SIDES,
  termsInWords,
  type GoverningLimit,
  type LimitCase,
  type Side,
} from '@castbook/records';
import clsx from 'clsx';
import type { ReactNode } from 'react';
import { useShow } from '@/data/session';
import { CitationLine } from '@/judgements/citation';
import { Badge } from '@/ui/badge';
import { SIDE_NAMES } from './limit-form-schema';

function GoverningSide({ side, limit, value }: GoverningLimit & { side: Side }): ReactNode {
  const show = useShow();
  const stated = limit[side] ?? 0;
  const isWorkedOut = typeof stated === 'object' && value !== undefined;
  const bound = isWorkedOut ? inUnit(value, limit.unit).value : stated;
  return (
    <div className={clsx(limit.mark === 'override' && 'bg-accent-wash -mx-2 rounded-lg px-2 py-1')}>
      <p>
        <span className="eyebrow mr-2">{SIDE_NAMES[side]}</span>
        <b className="text-lg tabular-nums">{show.phrase(sideInWords(bound, limit))}</b>
        <span className="text-muted text-sm">
          {isWorkedOut && ` (${show.phrase(sideInWords(stated, limit))})`}
          {show.phrase(termsInWords(limit))}
        </span>
      </p>
      <CitationLine citation={limit} />
    </div>
  );
}

/** What governs on each side in one set of cases, and what else applies without governing. */
export function LimitCaseText({ when, limits, facts }: LimitCase & { facts: Facts }): ReactNode {
  const show = useShow();
  const governing = SIDES.flatMap((side) =>
    governingOf(limits, side, facts).map((each) => ({ ...each, side })),
  );
  const others = limits.filter((limit) => !governing.some((each) => each.limit === limit));
  const inWords = (limit: Limit): string => `${limit.specification}: ${show.phrase(limitInWords(limit))}`;

  return (
    <div className="flex flex-1 basis-64 flex-col gap-1">
      <p className="text-sm empty:hidden">{show.phrase(conditionsInWords(when))}</p>
      {governing.length === 0 ? (
        <p>
          <Badge tone="incomplete">By project</Badge> Nothing passes until an override gives a limit.
        </p>
      ) : (
        <div className="grid items-start gap-x-6 gap-y-1 sm:grid-cols-2">
          {governing.map((each, index) => (
            <GoverningSide key={index} {...each} />
          ))}
        </div>
      )}
      {governing.length > 0 && others.length > 0 && (
        <p className="text-muted text-sm">Not governing: {others.map(inWords).join(' · ')}</p>
      )}
    </div>
  );
}
