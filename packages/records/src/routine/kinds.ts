import {
  completedTaskSchema,
  ROUTINE_WORK_NAMES,
  routineFrequencySchema,
  routineTaskSchema,
} from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import type * as z from 'zod/mini';
import { definitionKind, type DefinitionOf, labKind } from '../core';
import { instrumentKind } from '../instruments/kinds';

type FrequencyData = z.output<typeof routineFrequencySchema>;

export function isCounted(every: unknown): boolean {
  return every === 'days' || every === 'weeks' || every === 'months';
}

function refuseNoCount({ every, count }: Pick<FrequencyData, 'every' | 'count'>): void {
  if (isCounted(every) && !count) throw new Refusal('count', `Say how many ${every}.`);
}

/** Undefined for a frequency that holds for every stockpile, or every instrument of a type. */
export function subjectOfFrequency({
  stockpileId,
  instrumentId,
}: FrequencyData): string | undefined {
  return stockpileId ?? instrumentId;
}

/** By the subject's id, so that there is one for each whatever it is renamed to. */
function nameOfFrequency(frequency: FrequencyData): string {
  const subjectId = subjectOfFrequency(frequency);
  return ROUTINE_WORK_NAMES[frequency.work] + (subjectId ? ` of ${subjectId}` : '');
}

export const routineFrequencyKind = definitionKind({
  name: 'routine-frequency',
  title: 'Frequency',
  plural: 'Frequencies',
  route: 'routine-frequencies',
  permission: 'set-up',
  // A fresh test is flagged by how often its air meter is to be checked.
  standing: true,
  changesOnly: 'notes',
  schema: routineFrequencySchema,
  nameOf: nameOfFrequency,
  admit(frequency, definitions, before) {
    const { work, stockpileId, instrumentId } = frequency;
    refuseNoCount(frequency);
    if (stockpileId && work !== 'grading' && work !== 'moisture') {
      throw new Refusal('stockpileId', 'This check is not made on a stockpile.');
    }
    if (instrumentId && definitions.get(instrumentKind, instrumentId).data.type !== work) {
      throw new Refusal('instrumentId', 'This is not the check for that type of instrument.');
    }
    if (before && before.name !== nameOfFrequency(frequency)) {
      throw new Refusal('work', 'Only how often can change. Add another frequency for other work.');
    }
  },
});

export const routineTaskKind = definitionKind({
  name: 'routine-task',
  title: 'Task',
  plural: 'Tasks',
  route: 'routine-tasks',
  permission: 'set-up',
  schema: routineTaskSchema,
  nameOf: (task) => task.name,
  admit: refuseNoCount,
});

export const completedTaskKind = labKind({
  name: 'completed-task',
  title: 'Completed task',
  plural: 'Completed tasks',
  route: 'completed-tasks',
  schema: completedTaskSchema,
  lab: { subject: 'taskId', tab: 'routine' },
});

export type SetFrequency = DefinitionOf<typeof routineFrequencyKind>;
export type RoutineTask = DefinitionOf<typeof routineTaskKind>;
