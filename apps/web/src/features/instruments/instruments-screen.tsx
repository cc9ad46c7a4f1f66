import { LabScreen } from '@/components/lab/lab-screen';
import { PICKER_QUERY } from '@/data/api/client';
import { useDefinitions } from '@/data/hooks/definitions';
import { RevisionsButton } from '@/features/definitions/revise-button';
import { TRACE_COLUMN } from '@/features/equipment/columns';
import { Card } from '@/ui/card';
import { Folded } from '@/ui/folded';
import { Empty, Loaded } from '@/ui/states';
import { instrumentKind } from '@castbook/records';
import type { ReactNode } from 'react';
import { InstrumentButton } from './instrument-form';
import { InstrumentRow } from './instrument-row';
import { RecentChecks } from './recent-checks';
import { useStandings } from './use-standings';

function RetiredInstruments(): ReactNode {
  const retired = useDefinitions(instrumentKind, { ...PICKER_QUERY, retired: 'true' }).data?.items;
  if (!retired?.length) return null;
  return (
    <Folded title="Retired instruments">
      <ul className="divide-y">
        {retired.map((instrument) => (
          <li key={instrument.id} className="flex items-center gap-2">
            <b className="min-w-0 flex-1">{instrument.name}</b>
            {TRACE_COLUMN.cell(instrument)}
            <InstrumentButton instrument={instrument} />
            <RevisionsButton kind={instrumentKind} definition={instrument} />
          </li>
        ))}
      </ul>
    </Folded>
  );
}

export function InstrumentsScreen(): ReactNode {
  const standings = useStandings();
  return (
    <LabScreen tab="instruments">
      <Card title="Instruments" actions={<InstrumentButton />}>
        <Loaded query={standings}>
          {(all) =>
            all.length === 0 ? (
              <Empty title="No instruments yet">
                Add your scales, water meters, admixture dispensers, air meters and thermometers.
                Castbook then keeps their checks, and says when each is due.
              </Empty>
            ) : (
              <ul className="divide-y">
                {all.map((standing) => (
                  <InstrumentRow key={standing.instrument.id} standing={standing} />
                ))}
              </ul>
            )
          }
        </Loaded>
      </Card>
      <RecentChecks
        summaries={standings.data?.flatMap((each) => each.instrument.checks ?? []) ?? []}
      />
      <RetiredInstruments />
    </LabScreen>
  );
}
