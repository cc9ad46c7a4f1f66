import {
  type Frequency,
  ROUTINE_WORK_NAMES,
  type RoutineItem,
  type RoutineWork,
} from '@castbook/contracts';
import { type Day, dayOf, type Instant } from '@castbook/engine';
import { moistureTestKind, sieveAnalysisKind, stockpileKind } from '../aggregates';
import { asOf, type Definition, type Definitions, type LabKind } from '../core';
import { calibrationDaysOf } from '../instruments/checks';
import { instrumentCheckKind, instrumentKind } from '../instruments/kinds';
import { frequencyAt, frequencyIn } from './frequency';
import { completedTaskKind, routineFrequencyKind, routineTaskKind } from './kinds';

/** The kinds of definition from which the routine is worked out. */
export const ROUTINE_SOURCES = [
  stockpileKind,
  instrumentKind,
  routineTaskKind,
  routineFrequencyKind,
];

/** From this day on, it is owed so often. With no frequency, its subject is idle or retired. */
export interface Terms {
  from: Day;
  frequency?: Frequency;
}

/** An item of the routine, with all the terms that it has had. */
export interface Obligation {
  item: RoutineItem;
  /** The first first. They begin on the day that the subject was added. */
  terms: Terms[];
  /** Days that count as done with no lab record. */
  certifiedOn: Day[];
}

function changesOf({ since, versions }: Definition): Instant[] {
  return versions?.map(({ receivedAt }) => receivedAt) ?? (since ? [since] : []);
}

function isResting({ retired, data }: Definition): boolean {
  return retired || (data as { idle?: boolean }).idle === true;
}

function itemOf(work: RoutineItem['work'], kind: LabKind, { id, name }: Definition): RoutineItem {
  const title = work === 'task' ? name : ROUTINE_WORK_NAMES[work];
  return { key: `${kind.name} ${id}`, work, title, kind: kind.name, subjectId: id, subject: name };
}

/** Takes the definitions with their histories. */
export function obligationsOf(definitions: Definitions, timeZone: string): Obligation[] {
  const frequencies = definitions.inUse(routineFrequencyKind);

  function termsOf<Data>(
    subject: Definition<Data>,
    settings: Definition[],
    frequencyOf: (data: Data, at: Instant) => Frequency,
  ): Terms[] {
    const changes = [subject, ...settings].flatMap(changesOf).sort();
    return changes.flatMap((at) => {
      const then = asOf(subject, at);
      if (!then) return [];
      const frequency = isResting(then) ? undefined : frequencyOf(then.data, at);
      return { from: dayOf(at, timeZone), frequency };
    });
  }

  function standard(work: RoutineWork, kind: LabKind, subject: Definition): Obligation {
    const settings = frequencies.filter(({ data }) => data.work === work);
    const terms = termsOf(subject, settings, (_, at) =>
      frequencyAt(settings, work, subject.id, at),
    );
    return { item: itemOf(work, kind, subject), terms, certifiedOn: [] };
  }

  return definitions.list.flatMap(({ id }): Obligation[] => {
    const stockpile = definitions.find(stockpileKind, id);
    if (stockpile) {
      return [
        standard('moisture', moistureTestKind, stockpile),
        standard('grading', sieveAnalysisKind, stockpile),
      ];
    }
    const instrument = definitions.find(instrumentKind, id);
    if (instrument) {
      const certifiedOn = calibrationDaysOf(instrument, timeZone);
      return [{ ...standard(instrument.data.type, instrumentCheckKind, instrument), certifiedOn }];
    }
    const task = definitions.find(routineTaskKind, id);
    if (!task) return [];
    const terms = termsOf(task, [], frequencyIn);
    return [{ item: itemOf('task', completedTaskKind, task), terms, certifiedOn: [] }];
  });
}
