import type { LedgerCheckListing } from '@castbook/contracts';
import { formatNumber } from '@castbook/engine';
import { ShieldCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { VerdictBadge } from '@/components/judgements/verdict';
import { send } from '@/data/api/client';
import { useShow } from '@/data/hooks/session';
import { useApi } from '@/data/hooks/use-api';
import { useAction } from '@/lib/use-action';
import { Badge } from '@/ui/badge';
import { Button } from '@/ui/button';
import { Card } from '@/ui/card';
import { Empty, Loaded, Notice } from '@/ui/states';
import { type Column, Table } from '@/ui/table';

function outcome({ isRunning, finishedAt, faultCount }: LedgerCheckListing): ReactNode {
  if (isRunning) return <Badge tone="accent">Running</Badge>;
  if (!finishedAt) return <Badge tone="incomplete">Cut short</Badge>;
  return <VerdictBadge verdict={faultCount === 0 ? 'pass' : 'fail'} />;
}

function Faults({ check }: { check?: LedgerCheckListing }): ReactNode {
  if (!check?.faultCount) return null;
  return (
    <Notice tone="fail">
      The database was damaged, or changed outside Castbook. Keep the backups from before this
      check.
      <ol className="mt-2 list-decimal pl-5 text-sm">
        {check.faults.map((fault, index) => (
          <li key={index}>{fault}</li>
        ))}
      </ol>
    </Notice>
  );
}

export function LedgerChecks(): ReactNode {
  const show = useShow();
  const query = useApi('/ledger-checks');
  const start = useAction(() => send('POST', '/ledger-checks'));
  const columns: Column<LedgerCheckListing>[] = [
    { title: 'Started', cell: ({ startedAt }) => show.instant(startedAt) },
    {
      title: 'Records',
      numeric: true,
      minor: true,
      cell: ({ records }) => formatNumber(records, 0),
    },
    {
      title: 'Verdicts',
      numeric: true,
      minor: true,
      cell: ({ verdicts }) => formatNumber(verdicts, 0),
    },
    { title: 'Outcome', numeric: true, cell: outcome },
  ];
  const isBusy = start.isPending || query.data?.[0]?.isRunning;
  const checkNow = (
    <Button icon={ShieldCheck} disabled={isBusy} onClick={() => start.mutate()}>
      Check now
    </Button>
  );

  return (
    <Card title="The server's own check" actions={checkNow}>
      <p className="text-muted">
        Every night it hashes each record again, recomputes each verdict, and compares the lists
        with the ledger.
      </p>
      {start.error && <Notice tone="fail">{start.error.message}</Notice>}
      <Loaded query={query}>
        {(checks) =>
          checks.length === 0 ? (
            <Empty title="No check has run yet" />
          ) : (
            <>
              <Faults check={checks.find((check) => check.finishedAt)} />
              <Table label="Checks" rows={checks} columns={columns} keyOf={({ id }) => id} />
            </>
          )
        }
      </Loaded>
    </Card>
  );
}
