import { historiesOf, type PourFile } from '@castbook/records';
import type { ReactNode } from 'react';
import { Card } from '@/ui/card';
import { History } from './history';

/** A withdrawn entry no longer counts, but a low one must not drop out of sight. */
export function WithdrawnCard({
  file,
  kinds,
}: {
  file: PourFile;
  kinds: { name: string }[];
}): ReactNode {
  const ofKinds = file.records.filter(({ kind }) => kinds.some(({ name }) => name === kind));
  const withdrawn = historiesOf(ofKinds).filter(({ latest }) => latest.body.corrects?.withdrawn);
  if (withdrawn.length === 0) return null;
  return (
    <Card title="Withdrawn">
      <History file={file} records={withdrawn.flatMap(({ versions }) => versions)} />
    </Card>
  );
}
