import { Checks } from '@/components/judgements/checks';
import { Warnings, WorkingButton } from '@/components/judgements/judgement';
import { VerdictBadge } from '@/components/judgements/verdict';
import { WithdrawButton } from '@/components/records/corrections';
import { Details } from '@/components/records/details';
import { useShow } from '@/data/hooks/session';
import { BatchFigures } from '@/features/batching/batch-figures';
import { Badge } from '@/ui/badge';
import { Card } from '@/ui/card';
import { LOAD_OUTCOME_NAMES } from '@castbook/contracts';
import {
  type ConcreteLoad,
  freshTestKind,
  isOf,
  kindNamed,
  mixesOf,
  type PlantRecord,
  type PourFile,
  verdictOfLoad,
} from '@castbook/records';
import { Ban } from 'lucide-react';
import type { ReactNode } from 'react';
import { CorrectLoadButton } from './load-buttons';

interface LoadProps {
  file: PourFile;
  load: ConcreteLoad;
}

function wasAdjusted(record: PlantRecord): boolean {
  return isOf(freshTestKind, record) && record.body.data.outcome === 'adjusted';
}

function LoadEntry({ file, record }: { file: PourFile; record: PlantRecord }): ReactNode {
  const show = useShow();
  const { judgement, flags = [] } = record.body;
  const { title } = kindNamed(record.kind);
  return (
    <li className="flex flex-col gap-2 py-3 first:pt-0 last:pb-0">
      <div className="flex flex-wrap items-center gap-x-2">
        <div className="flex-1 basis-56">
          <h3 className="font-semibold">{title}</h3>
          <p className="text-sm text-muted">
            {show.instant(record.measuredAt)} · {record.author.name}
          </p>
        </div>
        {wasAdjusted(record) && <Badge>{LOAD_OUTCOME_NAMES.adjusted}</Badge>}
        {judgement && <WorkingButton judgement={judgement} of={title} />}
        <CorrectLoadButton file={file} record={record} />
        <WithdrawButton file={file} record={record} />
      </div>
      <Details record={record} definitions={file.definitions} />
      {judgement && <Checks checks={judgement.checks} />}
      <BatchFigures record={record} />
      <Warnings warnings={[...(judgement?.warnings ?? []), ...flags]} />
    </li>
  );
}

function LoadBadge({ file, load }: LoadProps): ReactNode {
  if (load.isTurnedAway) return <Badge icon={Ban}>Turned away</Badge>;
  const verdict = verdictOfLoad(file, load);
  return verdict ? <VerdictBadge verdict={verdict} /> : <Badge>Not judged in full</Badge>;
}

export function LoadCard({ file, load }: LoadProps): ReactNode {
  const records: PlantRecord[] = [...load.batches, ...load.tests];
  const whose = mixesOf(file).length > 1 ? `: ${load.mix.name}` : '';
  return (
    <Card title={`Load ${load.number}${whose}`} actions={<LoadBadge {...{ file, load }} />}>
      <ul className="divide-y">
        {records.map((record) => (
          <LoadEntry key={record.id} file={file} record={record} />
        ))}
      </ul>
    </Card>
  );
}
