import type { Coverage } from '@castbook/contracts';
import type { ReactNode } from 'react';
import { useMay } from '@/data/hooks/session';
import { usePathname } from '@/lib/address';
import { Badge } from '@/ui/badge';
import { Screen } from '@/ui/screen';
import { Empty, type Fetched, Loaded, Notice } from '@/ui/states';
import { Tabs } from '@/ui/tabs';

const PAGES = {
  '/trends/': 'Strength',
  '/trends/elongation/': 'Elongation',
  '/trends/camber/': 'Camber',
  '/trends/shipping/': 'Camber to ship',
  '/trends/nonconformances/': 'Nonconformances',
};

export function TrendsScreen({ children }: { children: ReactNode }): ReactNode {
  const path = usePathname().replace(/\/?$/, '/');
  const tabs = Object.entries(PAGES).map(([href, label]) => ({
    href,
    label,
    isCurrent: href === path,
  }));
  if (!useMay('read-plant'))
    return <Empty title="Trends span projects, so only the plant’s staff see them" />;
  return (
    <Screen title="Trends">
      <Tabs label="Trends" tabs={tabs} />
      {children}
    </Screen>
  );
}

interface CoveredProps<Reply> {
  query: Fetched<Reply>;
  children: (reply: Reply) => ReactNode;
}

/** A trend that lacks some of its pours would mislead, so it is shown only once it is whole. */
export function Covered<Reply extends Coverage>({
  query,
  children,
}: CoveredProps<Reply>): ReactNode {
  const pending = query.data?.pendingPours;
  if (pending && !query.error) return <Notice>Reading earlier pours: {pending} to go.</Notice>;
  return (
    <Loaded query={pending ? { ...query, data: undefined } : query}>
      {(reply) => (
        <>
          {reply.isCut && (
            <Notice>There is more than can be shown, so the oldest is left out.</Notice>
          )}
          {children(reply)}
        </>
      )}
    </Loaded>
  );
}

/** Says that a threshold is Castbook's own, and no specification's. */
export function HouseChoice({ children }: { children: ReactNode }): ReactNode {
  return (
    <p className="text-sm text-muted">
      <Badge>house</Badge> {children}
    </p>
  );
}
