import { suggestedCausesOf } from '@castbook/records';
import type { ReactNode } from 'react';
import { useShow } from '@/data/hooks/session';
import { Card } from '@/ui/card';
import type { CaseProps } from './case';

export function SuggestedCauses({ file, nonconformance }: CaseProps): ReactNode {
  const show = useShow();
  const causes = suggestedCausesOf(file, nonconformance);
  if (causes.length === 0) return null;
  return (
    <Card title="Possible causes">
      <ul className="flex flex-col gap-3">
        {causes.map(({ title, figures, source }) => (
          <li key={title}>
            <p className="font-semibold">{title}</p>
            <p>
              {show.phrase(figures)}{' '}
              {source && <span className="text-sm text-muted">({source})</span>}
            </p>
          </li>
        ))}
      </ul>
      <p className="text-sm text-muted">
        From this pour&apos;s own records. They say where to look, and prove nothing.
      </p>
    </Card>
  );
}
