import { useApi } from '@/data/hooks/use-api';
import { Card } from '@/ui/card';
import { Link } from '@/ui/link';
import type { Page } from '@castbook/contracts';
import clsx from 'clsx';
import { Circle, CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';

const STEPS = [
  {
    list: '/beds',
    href: '/settings/beds/',
    title: 'Add a bed',
    about: 'Its length and seating losses',
  },
  {
    list: '/mixes',
    href: '/settings/mixes/',
    title: 'Add a mix',
    about: 'Its unit weight and ranges',
  },
  {
    list: '/marks',
    href: '/projects/',
    title: 'Add a project and a mark',
    about: 'Specifications, section and strands',
  },
  {
    list: '/pieces',
    href: '/projects/',
    title: 'Add its pieces',
    about: "On the project's Pieces tab",
  },
  { list: '/pours', href: '/pours/', title: 'Plan a pour', about: 'A bed, a mix and the pieces' },
];

function useHasAny(list: string): boolean | undefined {
  const page = useApi(list, { size: 1 }).data as Page<unknown> | undefined;
  return page && page.items.length > 0;
}

function StartingStep({ list, href, title, about }: (typeof STEPS)[number]): ReactNode {
  const isDone = useHasAny(list);
  const Icon = isDone ? CircleCheck : Circle;
  return (
    <li>
      <Link href={href} className="flex min-h-14 items-center gap-3 py-2">
        <Icon
          role="img"
          aria-label={isDone ? 'Done' : 'To do'}
          className={clsx(isDone ? 'text-pass' : 'text-muted', isDone === undefined && 'invisible')}
        />
        <span>
          <span className="block link">{title}</span>
          <span className="text-sm text-muted">{about}</span>
        </span>
      </Link>
    </li>
  );
}

/** Leads a new plant to its first pour. */
export function GettingStarted(): ReactNode {
  if (useHasAny('/pours') !== false) return null;
  return (
    <Card title="Before the first pour">
      <ol className="divide-y">
        {STEPS.map((step) => (
          <StartingStep key={step.list} {...step} />
        ))}
      </ol>
      <p className="text-muted">
        Only an engineer can decide a nonconformance. An administrator adds people under Plant.
      </p>
    </Card>
  );
}
