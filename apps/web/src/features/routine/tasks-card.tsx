import { EntryButton } from '@/components/forms/entry-form';
import { PICKER_QUERY } from '@/data/api/client';
import { useDefinitions } from '@/data/hooks/definitions';
import { revisionOf, RevisionsButton } from '@/features/definitions/revise-button';
import { Card } from '@/ui/card';
import { Folded } from '@/ui/folded';
import { Loaded } from '@/ui/states';
import type { Duty } from '@castbook/contracts';
import {
  completedTaskKind,
  frequencyInWords,
  type RoutineTask,
  routineTaskKind,
} from '@castbook/records';
import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { datesOfDuty, DutyBadge } from './duty-words';
import { HowOftenButton } from './how-often-button';

function TaskRow({ task, duty }: { task: RoutineTask; duty?: Duty }): ReactNode {
  const { id, name, data, retired } = task;
  return (
    <li className="flex flex-wrap items-center gap-x-2 py-2">
      <span className="min-w-0 flex-1 basis-56">
        <span className="block font-semibold">{name}</span>
        <span className="block text-sm text-muted">
          {frequencyInWords(data)}
          {duty && ` · ${datesOfDuty(duty)}`}
        </span>
      </span>
      {duty && <DutyBadge duty={duty} />}
      <HowOftenButton
        kind={routineTaskKind}
        corrects={revisionOf(task)}
        label="Edit"
        title={`Edit ${name}`}
      />
      <RevisionsButton kind={routineTaskKind} definition={task} />
      {!retired && (
        <EntryButton
          kind={completedTaskKind}
          preset={{ taskId: id }}
          askTime
          icon={Check}
          label="Record as done"
          title={name}
          aria-label={`Record as done: ${name}`}
        >
          {data.instructions && <p className="whitespace-pre-wrap">{data.instructions}</p>}
        </EntryButton>
      )}
    </li>
  );
}

function TaskList({ tasks, duties }: { tasks: RoutineTask[]; duties: Duty[] }): ReactNode {
  return (
    <ul className="divide-y">
      {tasks.map((task) => (
        <TaskRow
          key={task.id}
          task={task}
          duty={duties.find((each) => each.subjectId === task.id)}
        />
      ))}
    </ul>
  );
}

export function TasksCard({ duties }: { duties: Duty[] }): ReactNode {
  const inUse = useDefinitions(routineTaskKind, PICKER_QUERY);
  const retired = useDefinitions(routineTaskKind, { ...PICKER_QUERY, retired: 'true' }).data?.items;
  const add = (
    <HowOftenButton
      adds
      kind={routineTaskKind}
      omit={['retired']}
      label="Add task"
      title="Add task"
    />
  );
  return (
    <Card title="The plant’s own tasks" actions={add}>
      <Loaded query={inUse}>
        {({ items }) =>
          items.length > 0 ? (
            <TaskList tasks={items} duties={duties} />
          ) : (
            <p className="text-muted">
              Add anything else that your QC manual calls for, such as inspecting the mixer.
            </p>
          )
        }
      </Loaded>
      {retired && retired.length > 0 && (
        <Folded title="Retired tasks">
          <TaskList tasks={retired} duties={[]} />
        </Folded>
      )}
    </Card>
  );
}
