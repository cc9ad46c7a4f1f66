import type { ReactNode } from 'react';
import { useApi } from '@/data/hooks/use-api';
import { Card } from '@/ui/card';
import { Loading } from '@/ui/states';
import type { CaseProps } from './case';
import { QueueRows } from './queue-rows';

const MAX_SHOWN = 5;

export function EarlierCases({ nonconformance }: CaseProps): ReactNode {
  const query = { like: nonconformance.id, order: 'newest', size: MAX_SHOWN };
  const { data, error } = useApi('/nonconformances', query);
  return (
    <Card title="Earlier cases of this kind">
      {!data &&
        (error ? (
          <p className="text-muted">They are listed once the server can be reached.</p>
        ) : (
          <Loading />
        ))}
      {data?.items.length === 0 && <p className="text-muted">There are none.</p>}
      {data && data.items.length > 0 && <QueueRows items={data.items} />}
    </Card>
  );
}
