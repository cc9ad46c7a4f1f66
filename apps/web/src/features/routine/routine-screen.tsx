import { LabScreen } from '@/components/lab/lab-screen';
import { useLabRecords } from '@/data/hooks/lab-records';
import { useApi } from '@/data/hooks/use-api';
import { completedTaskKind } from '@castbook/records';
import type { ReactNode } from 'react';
import { FrequenciesCard } from './frequencies-card';
import { MissedCard } from './missed-card';
import { RecordedWork } from './recorded-work';
import { TasksCard } from './tasks-card';
import { useDuties } from './use-duties';

export function RoutineScreen(): ReactNode {
  const duties = useDuties(useApi('/today').data?.routine);
  const completed = useLabRecords(completedTaskKind).data;
  return (
    <LabScreen tab="routine">
      <TasksCard duties={duties} />
      <FrequenciesCard duties={duties} />
      <MissedCard />
      {completed && (
        <RecordedWork
          title="Tasks done lately"
          kind={completedTaskKind}
          listed={completed}
          outcomeOf={({ body }) =>
            body.data.note && <span className="min-w-0">{body.data.note}</span>
          }
        />
      )}
    </LabScreen>
  );
}
