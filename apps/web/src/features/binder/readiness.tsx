import {
  type Readiness,
  READINESS_TOPIC_NAMES,
  type ReadinessItem,
  type ReadinessLine,
} from '@castbook/contracts';
import { formatDay } from '@castbook/engine';
import clsx from 'clsx';
import { ChevronRight, CircleCheck, CircleDashed, Clock, OctagonX } from 'lucide-react';
import type { ReactNode } from 'react';
import { useShow } from '@/data/hooks/session';
import { Badge, TONES } from '@/ui/badge';
import { Card } from '@/ui/card';
import { Folded } from '@/ui/folded';
import { Link } from '@/ui/link';

const ANSWERS = {
  ready: { tone: TONES.pass, icon: CircleCheck },
  'not-ready': { tone: TONES.fail, icon: OctagonX },
  'nothing-recorded': { tone: TONES.neutral, icon: CircleDashed },
};

/** A line with more is folded, so that it does not push the others out of sight. */
const MAX_ITEMS_UNFOLDED = 3;

export function ReadinessAnswer({ readiness }: { readiness: Readiness }): ReactNode {
  const { answer, headline, asOf, since } = readiness;
  const { tone, icon: Icon } = ANSWERS[answer];
  const show = useShow();
  return (
    <div role="status" className={clsx('flex items-center gap-4 rounded-xl p-4 sm:p-5', tone)}>
      <Icon aria-hidden className="size-10 shrink-0" />
      <div>
        <p className="text-xl font-bold sm:text-2xl">{headline}</p>
        <p className="text-ink">
          As of {show.instant(asOf)}. Missed tests count from {formatDay(since)}.
        </p>
      </div>
    </div>
  );
}

function Items({ items }: { items: ReadinessItem[] }): ReactNode {
  return (
    <ul>
      {items.map(({ name, detail, href }, index) => (
        <li key={index} className="border-t">
          <Link href={href} className="flex min-h-12 items-center gap-2 py-1.5 hover:bg-sunken">
            <span className="min-w-0 flex-1 wrap-anywhere">
              <span className="font-semibold text-accent">{name}</span>{' '}
              <span className="block text-sm text-muted">{detail}</span>
            </span>
            <ChevronRight aria-hidden className="size-5 shrink-0 text-muted" />
          </Link>
        </li>
      ))}
    </ul>
  );
}

function Line({ title, isGap, items }: ReadinessLine): ReactNode {
  const gaps = items.length === 1 ? '1 gap' : `${items.length} gaps`;
  return (
    <div className="flex flex-col gap-1">
      <div className="flex items-center justify-between gap-3">
        <h3 className="min-w-0 font-semibold wrap-anywhere">{title}</h3>
        <Badge tone={isGap ? 'fail' : 'incomplete'} icon={isGap ? OctagonX : Clock}>
          {isGap ? gaps : 'Coming due'}
        </Badge>
      </div>
      {items.length > MAX_ITEMS_UNFOLDED ? (
        <Folded title={`Show all ${items.length}`}>
          <Items items={items} />
        </Folded>
      ) : (
        <Items items={items} />
      )}
    </div>
  );
}

/** The parts with a gap, then those with work coming due, then those that are in order. */
export function ReadinessParts({ readiness: { parts } }: { readiness: Readiness }): ReactNode {
  const wanting = parts
    .filter(({ lines }) => lines.length > 0)
    .sort((a, b) => Number(b.lines[0]?.isGap) - Number(a.lines[0]?.isGap));
  const inOrder = parts.filter(({ lines }) => lines.length === 0);
  if (parts.length === 0) return null;
  return (
    <div className="flex min-w-0 flex-col gap-4">
      {wanting.map(({ topic, lines }) => (
        <Card key={topic} title={READINESS_TOPIC_NAMES[topic]}>
          {lines.map((line) => (
            <Line key={line.title} {...line} />
          ))}
        </Card>
      ))}
      {inOrder.length > 0 && (
        <Card title="In order">
          <ul className="grid gap-2 sm:grid-cols-2">
            {inOrder.map(({ topic }) => (
              <li key={topic} className="flex items-center gap-2">
                <CircleCheck aria-hidden className="size-5 shrink-0 text-pass" />
                {READINESS_TOPIC_NAMES[topic]}
              </li>
            ))}
          </ul>
        </Card>
      )}
    </div>
  );
}
