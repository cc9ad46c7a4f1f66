import { type Facts, inUnit, type Limit } from '@castbook/engine';
import {
  conditionsInWords,
  type GoverningLimit,
  governingOf,
  type LimitCase,
  limitInWords,
  type Side,
  sideInWords,
  SIDES,
  termsInWords,
} from '@castbook/records';
import clsx from 'clsx';
import type { ReactNode } from 'react';
import { CitationLine } from '@/components/judgements/citation';
import { useShow } from '@/data/hooks/session';
import { Badge } from '@/ui/badge';
import { SIDE_NAMES } from './limit-form-schema';

type SideProps = GoverningLimit & { side: Side };

function GoverningSide({ side, limit, value }: SideProps): ReactNode {
  const show = useShow();
  const stated = limit[side] ?? 0;
  const isWorkedOut = typeof stated === 'object' && value !== undefined;
  const bound = isWorkedOut ? inUnit(value, limit.unit).value : stated;
  return (
    <p>
      <span className="mr-2 eyebrow">{SIDE_NAMES[side]}</span>
      <b className="text-lg tabular-nums">{show.phrase(sideInWords(bound, limit))}</b>
      <span className="text-sm text-muted">
        {isWorkedOut && ` (${show.phrase(sideInWords(stated, limit))})`}
        {show.phrase(termsInWords(limit))}
      </span>
    </p>
  );
}

/** The sides that one limit governs, over its one citation. */
function Governing({ limit, sides }: { limit: Limit; sides: SideProps[] }): ReactNode {
  return (
    <div
      className={clsx(
        'flex-1 basis-56',
        limit.mark === 'override' && 'rounded-lg bg-accent-wash px-2 py-1',
      )}
    >
      <div className="flex flex-wrap gap-x-6">
        {sides.map((each) => (
          <GoverningSide key={each.side} {...each} />
        ))}
      </div>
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
  const inWords = (limit: Limit): string =>
    `${limit.specification}: ${show.phrase(limitInWords(limit))}`;

  return (
    <div className="flex flex-1 basis-64 flex-col gap-1">
      <p className="text-sm empty:hidden">{show.phrase(conditionsInWords(when))}</p>
      {governing.length === 0 ? (
        <p>
          <Badge tone="incomplete">By project</Badge> Nothing passes until an override gives a
          limit.
        </p>
      ) : (
        <div className="flex flex-wrap items-start gap-x-6 gap-y-1">
          {[...new Set(governing.map(({ limit }) => limit))].map((limit, index) => (
            <Governing
              key={index}
              limit={limit}
              sides={governing.filter((each) => each.limit === limit)}
            />
          ))}
        </div>
      )}
      {governing.length > 0 && others.length > 0 && (
        <p className="text-sm text-muted">Also set by {others.map(inWords).join(' · ')}</p>
      )}
    </div>
  );
}
