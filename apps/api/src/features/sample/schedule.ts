import { addHours, type Day, hoursBetween, type Instant } from '@castbook/engine';
import {
  CASTING_DAYS,
  countDays,
  dayAt,
  daysAfter,
  FRIDAYS,
  nextTimeOfDay,
  timeOn,
} from './calendar';
import { scatter } from './scatter';
import { POURS, type When } from './script/pours';
import type { Line, MarkName } from './script/projects';
import { STORIES, type Story } from './script/stories';

export interface SamplePour extends Line {
  name: string;
  story: Story;
  /** The same on whatever day the sample is made, which its number is not. */
  seed: number;
  pieces: { name: string; mark: MarkName }[];
  /** The rejected piece whose recast joins the line. */
  recastOf?: string;
  isNewLayout: boolean;
  plannedFor: Day;
  placedAt: Instant;
  releasedAt: Instant;
  shipOn: Day;
  /** How far through the sample's weeks it comes, from 0 to 1. */
  season: number;
}

const PLACING_TIME = '13:00';
const USUAL_HOURS_ON_BED = 17;
const DAYS_IN_YARD = 33;
const SEASON_HOURS = 50 * 24;
const FIRST_NUMBER = 101;

function timeOf(when: When, now: Instant): Instant {
  // The last three days are left to the pours that are timed by the hour.
  const recently = daysAfter(dayAt(now), -3);
  const on = (day: Day): Instant => timeOn(day, PLACING_TIME);
  if (when === 'a recent Friday') return on(countDays(daysAfter(recently, -1), -1, FRIDAYS));
  if ('castingDaysAgo' in when) return on(countDays(recently, -when.castingDaysAgo, CASTING_DAYS));
  if ('castingDaysAhead' in when)
    return on(countDays(dayAt(now), when.castingDaysAhead, CASTING_DAYS));
  if ('hoursAgo' in when) return addHours(now, -when.hoursAgo);

  return nextTimeOfDay(addHours(now, when.inHours - when.turnsDaysOld * 24), PLACING_TIME);
}

/** The script's pours with their dates and numbers, the earliest first. */
export function schedule(now: Instant): SamplePour[] {
  const counts = new Map<MarkName, number>();
  const nextPiece = (mark: MarkName): SamplePour['pieces'][number] => {
    counts.set(mark, (counts.get(mark) ?? 0) + 1);
    return { name: `${mark}-${counts.get(mark)}`, mark };
  };
  const timed = POURS.map((pour, seed) => {
    const isByDay = typeof pour.when === 'object' && 'castingDaysAgo' in pour.when;
    const minutesLate = isByDay ? Math.round(50 * scatter('placing', seed)) : 0;
    return { ...pour, seed, placedAt: addHours(timeOf(pour.when, now), minutesLate / 60) };
  }).sort((a, b) => a.placedAt.localeCompare(b.placedAt));

  let rejected: string | undefined;
  return timed.map(({ line, seed, placedAt, story: storyName }, index) => {
    const story: Story = storyName ? STORIES[storyName] : {};
    const isNewLayout = line.marks.some((mark) => !counts.has(mark));
    const pieces = line.marks.map(nextPiece);
    if (story.answer?.decision === 'reject') rejected = pieces[0]?.name;
    // A pour that is still being set up after noon is tomorrow's, or its checklist would be late.
    const plannedFor = dayAt(story.stressedShare ? addHours(now, 13) : placedAt);
    return {
      ...line,
      name: `P-${FIRST_NUMBER + index}`,
      story,
      seed,
      pieces,
      recastOf: story.castsRecast ? rejected : undefined,
      isNewLayout,
      plannedFor,
      placedAt,
      releasedAt: addHours(placedAt, story.releasedAfter ?? USUAL_HOURS_ON_BED),
      shipOn: countDays(daysAfter(plannedFor, DAYS_IN_YARD), 1),
      season: Math.min(1, Math.max(0, 1 - hoursBetween(placedAt, now) / SEASON_HOURS)),
    };
  });
}
