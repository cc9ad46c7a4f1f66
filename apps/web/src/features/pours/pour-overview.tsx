import { PourResults } from '@/features/certificate/pour-results';
import { HistoryByStep } from '@/features/history/history-by-step';
import { DueList } from '@/features/today/due-list';
import { Button } from '@/ui/button';
import { Card } from '@/ui/card';
import { Notice } from '@/ui/states';
import { dueWorkOf, lineOf, placedAt, planOf, type PourFile } from '@castbook/records';
import { type ReactNode, useState } from 'react';
import { LineCard } from './line-card';
import { NextActionLink } from './next-action';

export function PourOverview({ file }: { file: PourFile }): ReactNode {
  const [showsHistory, setShowsHistory] = useState(false);
  const { note } = planOf(file);
  const due = dueWorkOf(file).map((work) => ({
    pieceId: null,
    closesAt: null,
    ...work,
    pourId: file.id,
    piece: file.definitions.withId(work.pieceId ?? '')?.name,
  }));

  return (
    <>
      {lineOf(file).length > 0 && <NextActionLink file={file} />}
      {note && <Notice tone="neutral">{note}</Notice>}
      {lineOf(file).length > 0 && placedAt(file) && <PourResults file={file} />}
      <LineCard file={file} />
      {due.length > 0 && (
        <Card title="Due">
          <DueList due={due} />
        </Card>
      )}
      {showsHistory ? (
        <HistoryByStep file={file} records={file.records} />
      ) : (
        <Button onClick={() => setShowsHistory(true)}>Show the whole record</Button>
      )}
    </>
  );
}
