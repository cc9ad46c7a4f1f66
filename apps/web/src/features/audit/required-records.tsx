import { GATE_NAMES } from '@castbook/contracts';
import type { Requirement } from '@castbook/records';
import type { ReactNode } from 'react';
import { useShow } from '@/data/hooks/session';
import { Card } from '@/ui/card';
import { Table } from '@/ui/table';
import { StandingBadge } from './standing';

function Needed({ requirement: { title, detail } }: { requirement: Requirement }): ReactNode {
  const show = useShow();
  return (
    <div className="py-1.5">
      <p className="font-semibold">{title}</p>
      {detail && <p className="text-sm text-muted">{show.phrase(detail)}</p>}
    </div>
  );
}

export function RequiredRecords({ requirements }: { requirements: Requirement[] }): ReactNode {
  return (
    <Card title="Required records">
      <Table
        label="Required records, by gate"
        rows={requirements}
        keyOf={({ key }) => key}
        columns={[
          { title: 'Record', cell: (requirement) => <Needed requirement={requirement} /> },
          { title: 'Gate', minor: true, cell: ({ gate }) => GATE_NAMES[gate] },
          { title: 'Standing', cell: ({ standing }) => <StandingBadge standing={standing} /> },
        ]}
      />
    </Card>
  );
}
