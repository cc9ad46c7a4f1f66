import { addHours, type Duration, type Instant, quantity, say } from '@castbook/engine';
import { camberReadingKind, sweepReadingKind } from '../camber';
import { placedLoadsOf } from '../concrete';
import {
  type Feature,
  type GateCondition,
  type GateQuestion,
  pieceIdOf,
  type PlantRecord,
  type PourFile,
} from '../core';
import { cylinderSetsOf } from '../cylinders';
import { CHECKLIST_KINDS, dimensionKind } from '../inspections';
import { firstLoadedAt, placedAt } from '../pours';

/** Castbook's own allowance: a load is tested before it is placed, and a time may be noted late. */
const HOURS_EARLY = quantity(2, 'h');

/** Work that cannot have been done long before an event of the pour. */
interface Sequel {
  key: string;
  what: string;
  times: Instant[];
  event: string;
  eventAt?: Instant;
  hoursEarly?: Duration;
  step: GateCondition['step'];
}

function timesOf(records: PlantRecord[], pieceId?: string): Instant[] {
  return records.filter((each) => pieceIdOf(each) === pieceId).map(({ measuredAt }) => measuredAt);
}

/** Moving the placing past these would hide the first hours of the cure, or add to the cylinders' age. */
function sequelsOfPour(file: PourFile): Sequel[] {
  const placing = { event: 'placing', eventAt: placedAt(file) };
  const tests = placedLoadsOf(file).flatMap((load) => load.tests);
  const sets = cylinderSetsOf(file).filter(({ isVoid, record }) => !isVoid && !record.body.copyOf);
  return [
    { ...placing, key: 'tests', what: 'A fresh test', times: timesOf(tests), step: 'concrete' },
    {
      ...placing,
      key: 'cylinders',
      what: 'A set of cylinders',
      times: sets.map(({ record }) => record.body.data.mouldedAt ?? record.measuredAt),
      step: 'cylinders',
    },
  ];
}

function sequelsOfPiece(file: PourFile, pieceId: string): Sequel[] {
  const shapes = [...file.current(camberReadingKind), ...file.current(sweepReadingKind)];
  const checks = [...file.current(CHECKLIST_KINDS['post-pour']), ...file.current(dimensionKind)];
  return [
    {
      key: 'shape',
      what: 'A camber or sweep reading',
      times: timesOf(shapes, pieceId),
      event: 'release',
      eventAt: firstLoadedAt(file),
      step: 'camber',
    },
    {
      key: 'inspection',
      what: 'A post-pour inspection',
      times: timesOf(checks, pieceId),
      event: 'placing',
      eventAt: placedAt(file),
      hoursEarly: quantity(0, 'h'),
      step: 'inspection',
    },
  ];
}

function ifTooEarly(sequel: Sequel, pieceId?: string): GateCondition[] {
  const { key, what, times, event, eventAt, hoursEarly = HOURS_EARLY, step } = sequel;
  const [at] = times.toSorted();
  if (!at || !eventAt || addHours(at, hoursEarly) >= eventAt) return [];
  const detail = say`${what} is dated ${{ at }}, and the ${event} ${{ at: eventAt }}. Correct the time that is wrong.`;
  const title = 'Times that agree';
  return [{ key: `order:${key}`, title, verdict: 'incomplete', detail, step, pieceId }];
}

function conditions({ gate, pieceId }: GateQuestion, file: PourFile): GateCondition[] {
  if (pieceId) return sequelsOfPiece(file, pieceId).flatMap((each) => ifTooEarly(each, pieceId));
  return gate === 'release' ? sequelsOfPour(file).flatMap((each) => ifTooEarly(each)) : [];
}

export const orderOfWorkFeature: Feature = { kinds: [], conditions };
