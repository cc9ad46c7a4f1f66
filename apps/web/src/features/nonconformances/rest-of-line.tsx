import { restOfLine } from '@castbook/records';
import { type ReactNode, useState } from 'react';
import { Checks } from '@/components/judgements/checks';
import { Button } from '@/ui/button';
import { Card } from '@/ui/card';
import type { CaseProps } from './case';

const FIRST_SHOWN = 6;

export function RestOfLine({ file, nonconformance }: CaseProps): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  const checks = restOfLine(file, nonconformance);
  if (checks.length === 0) return null;
  const shown = showsAll ? checks : checks.slice(0, FIRST_SHOWN);
  return (
    <Card title="The rest of the line">
      <Checks checks={shown} />
      {shown.length < checks.length && (
        <Button onClick={() => setShowsAll(true)}>Show all {checks.length}</Button>
      )}
    </Card>
  );
}
