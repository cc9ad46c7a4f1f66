import { lacksReason, ReviseFields } from '@/components/forms/revise-fields';
import { ChangeList } from '@/components/records/change-list';
import { useShow } from '@/data/hooks/session';
import { Button } from '@/ui/button';
import { Card } from '@/ui/card';
import { Notice } from '@/ui/states';
import { Table } from '@/ui/table';
import { TickBox } from '@/ui/tick-box';
import type { MarkNote, ModelReport, Revise } from '@castbook/contracts';
import { type ReactNode, useState } from 'react';

interface AcceptChangesProps {
  report: ModelReport;
  onAccept: (terms: { revise: Revise; confirmed: boolean }) => void;
}

function Notes({ label, notes }: { label: string; notes: MarkNote[] }): ReactNode {
  const show = useShow();
  return (
    <Table
      label={label}
      rows={notes.map((note, place) => ({ ...note, place }))}
      keyOf={({ place }) => String(place)}
      columns={[
        { title: 'Mark', cell: ({ mark }) => <b className="whitespace-nowrap">{mark}</b> },
        { title: 'Cause', cell: ({ cause }) => show.phrase(cause) },
      ]}
    />
  );
}

export function AcceptChanges({ report, onAccept }: AcceptChangesProps): ReactNode {
  const [revise, setRevise] = useState<Revise>({});
  const [confirmed, setConfirmed] = useState(false);
  const { faults, doubts, changes } = report;
  if (faults.length > 0) {
    return (
      <Card title="What stops the import">
        <Notice tone="fail">
          Change an answer, fix the model, or uncheck these marks below. Nothing is saved yet.
        </Notice>
        <Notes label="Marks that cannot be imported" notes={faults} />
      </Card>
    );
  }
  if (changes.length === 0) return <Notice>The project already agrees with this model.</Notice>;

  const isReady = !lacksReason(changes, revise) && (confirmed || doubts.length === 0);
  return (
    <Card title="What the import will do">
      <ChangeList changes={changes} />
      {doubts.length > 0 && (
        <>
          <Notice tone="incomplete">
            These values are unlikely. Check them against the drawings.
          </Notice>
          <Notes label="Unlikely values" notes={doubts} />
          <TickBox label="These values are right" isTicked={confirmed} onChange={setConfirmed}>
            These values are right
          </TickBox>
        </>
      )}
      <ReviseFields changes={changes} value={revise} onChange={setRevise} />
      <Button variant="primary" disabled={!isReady} onClick={() => onAccept({ revise, confirmed })}>
        Import the model
      </Button>
    </Card>
  );
}
