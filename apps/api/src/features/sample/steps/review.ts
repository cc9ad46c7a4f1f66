import { addHours, type Instant } from '@castbook/engine';
import {
  actionDoneKind,
  closureKind,
  concurrenceKind,
  dispositionKind,
  holdKind,
  lineOf,
  nonconformancesOf,
  reinspectionKind,
  repairKind,
} from '@castbook/records';
import { dayAt, daysAfter, nextTimeOfDay, workdaysAfter } from '../calendar';
import type { Desk, Step } from '../desk';
import type { SamplePour } from '../schedule';
import { PATCHING } from '../script/plant';
import type { Answer } from '../script/stories';
import { LOGGED_AT } from './curing';
import { breakCores } from './cylinders';
import { retension, STRESSED_AT } from './stressing';

interface Held {
  ids: { nonconformanceId: string; pieceId: string };
  needsConcurrence?: boolean;
}

const BY_ENGINEER = { by: 'engineer' } as const;

function forEachHeld(work: (desk: Desk, held: Held) => Promise<unknown>): Step['work'] {
  return async (desk) => {
    for (const { id, pieces } of nonconformancesOf(await desk.file())) {
      for (const { piece } of pieces) {
        const { needsConcurrence } = piece.project.data;
        await work(desk, { ids: { nonconformanceId: id, pieceId: piece.id }, needsConcurrence });
      }
    }
  };
}

function decidedOn(desk: Desk, { ids }: Held): object {
  return { ...ids, dispositionId: desk.idOf(`decision ${ids.pieceId}`) };
}

/** What stops the bed is settled within the hour, and the rest a workday at a time. */
function timetableOf({ story, placedAt, releasedAt }: SamplePour): (turn: number) => Instant {
  if (story.shortStrand) return (turn) => addHours(placedAt, STRESSED_AT + 0.25 * turn);
  if (story.curePeak) return (turn) => addHours(releasedAt, LOGGED_AT + 0.25 * turn);
  const foundAt = story.designBreak
    ? workdaysAfter(addHours(placedAt, 28 * 24), 1, '09:00')
    : releasedAt;
  return (turn) => workdaysAfter(foundAt, turn, '10:30');
}

function repairSteps(pour: SamplePour, { work, findings }: NonNullable<Answer['repair']>): Step[] {
  const { shortStrand } = pour.story;
  const timeOf = timetableOf(pour);
  const repair = forEachHeld((desk, held) => {
    const procedureId = shortStrand ? undefined : desk.idOf(PATCHING);
    return desk.add(
      repairKind,
      { ...decidedOn(desk, held), procedureId, work },
      { as: `repair ${held.ids.pieceId}` },
    );
  });
  const reinspect = forEachHeld((desk, { ids }) => {
    const repairId = desk.idOf(`repair ${ids.pieceId}`);
    const measurementIds = shortStrand && [desk.idOf(`${pour.name} second pull`)];
    const data = { ...ids, repairId, result: 'pass', findings, measurementIds };
    return desk.add(reinspectionKind, data, BY_ENGINEER);
  });
  const steps: Step[] = [
    { at: timeOf(3), work: repair },
    { at: timeOf(6), work: reinspect },
  ];
  if (shortStrand)
    steps.push({ at: timeOf(4), work: (desk) => retension(desk, pour, shortStrand.number) });
  return steps;
}

function closingSteps(settledAt: Instant, closure: NonNullable<Answer['closure']>): Step[] {
  const close = async (desk: Desk): Promise<void> => {
    const action = {
      actionOwner: 'Production manager',
      actionDueOn: daysAfter(dayAt(desk.now), 14),
    };
    for (const { id } of nonconformancesOf(await desk.file())) {
      await desk.add(
        closureKind,
        { nonconformanceId: id, ...closure, ...action },
        { ...BY_ENGINEER, as: `closure ${id}` },
      );
    }
  };
  const finish = async (desk: Desk): Promise<void> => {
    for (const { id } of nonconformancesOf(await desk.file())) {
      await desk.add(
        actionDoneKind,
        { nonconformanceId: id, closureId: desk.idOf(`closure ${id}`) },
        BY_ENGINEER,
      );
    }
  };
  return [
    { at: workdaysAfter(settledAt, 1, '14:00'), work: close },
    { at: workdaysAfter(settledAt, 6, '14:30'), work: finish },
  ];
}

function answerSteps(
  pour: SamplePour,
  { decision, reason, repair, closure }: Answer,
  now: Instant,
): Step[] {
  const timeOf = timetableOf(pour);
  const decide = forEachHeld((desk, { ids }) =>
    desk.add(
      dispositionKind,
      { ...ids, decision, reason },
      { ...BY_ENGINEER, as: `decision ${ids.pieceId}` },
    ),
  );
  const concur = forEachHeld(async (desk, held) => {
    if (held.needsConcurrence)
      await desk.add(concurrenceKind, decidedOn(desk, held), { by: 'inspector' });
  });
  // One that still awaits the owner was decided within the last day, so the answer is not late.
  const decidedAt = closure ? timeOf(1) : nextTimeOfDay(addHours(now, -23), '15:00');
  const steps: Step[] = [{ at: decidedAt < now ? decidedAt : now, work: decide }];
  if (pour.story.designBreak) steps.push({ at: timeOf(0), work: (desk) => breakCores(desk, pour) });
  if (repair) steps.push(...repairSteps(pour, repair));
  if (closure)
    steps.push({ at: timeOf(2), work: concur }, ...closingSteps(timeOf(repair ? 6 : 1), closure));
  return steps;
}

export function reviewSteps(pour: SamplePour, now: Instant): Step[] {
  const { answer, heldBecause: reason } = pour.story;
  if (answer) return answerSteps(pour, answer, now);
  if (!reason) return [];
  const hold = async (desk: Desk): Promise<void> => {
    const [piece] = lineOf(await desk.file());
    await desk.add(holdKind, { pieceId: piece?.id, reason }, BY_ENGINEER);
  };
  return [{ at: workdaysAfter(pour.releasedAt, 4, '11:15'), work: hold }];
}
