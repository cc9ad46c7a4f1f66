import { type Line, LINES } from './projects';
import type { StoryName } from './stories';

/** When the concrete is placed. */
export type When =
  | { castingDaysAgo: number }
  | { castingDaysAhead: number }
  | { hoursAgo: number }
  /** On the usual hour, so that it next reaches this age within a day of `inHours` from now. */
  | { turnsDaysOld: number; inHours: number }
  | 'a recent Friday';

export interface ScriptedPour {
  line: Line;
  when: When;
  story?: StoryName;
}

const { girders, shortGirders, sharedGirders, tees, sharedTees, boxes, piles, planks, panels } =
  LINES;

function past(castingDaysAgo: number, line: Line, story?: StoryName): ScriptedPour {
  return { line, when: { castingDaysAgo }, story };
}

/** Four casting days make a week. Pieces ship at about five weeks. */
export const POURS: ScriptedPour[] = [
  past(27, girders),
  past(27, tees),
  past(26, boxes, 'short strand'),
  past(25, girders, 'spall'),
  past(24, sharedTees),
  past(23, boxes, 'low 28-day test'),
  past(22, sharedGirders),
  past(21, tees, 'hot cure'),
  past(20, girders, 'low release break'),
  past(19, boxes),
  past(18, sharedTees, 'correction'),
  past(17, girders, 'broken wire'),
  past(16, boxes, 'post-tensioned'),
  past(14, tees, 'cracked stem'),
  past(12, girders),
  past(10, sharedTees, 'recast'),
  past(9, piles, 'early shipment'),
  past(8, boxes, 'hold'),
  past(7, tees, 'cancelled'),
  past(6, sharedTees, 'coarse sand'),
  past(2, girders, 'sweep'),
  past(2, tees),
  { line: shortGirders, when: 'a recent Friday', story: 'weekend release' },

  // These give the Today board its work, at whatever hour the sample is made.
  { line: piles, when: { turnsDaysOld: 28, inHours: 2 } },
  { line: piles, when: { turnsDaysOld: 7, inHours: -31 }, story: 'missed break' },
  { line: boxes, when: { hoursAgo: 72 }, story: 'camber unread' },
  { line: girders, when: { hoursAgo: 10 } },
  { line: sharedTees, when: { hoursAgo: -3.4 }, story: 'half stressed' },
  { line: boxes, when: { castingDaysAhead: 1 } },
  { line: girders, when: { castingDaysAhead: 2 } },
  past(19, planks),
  past(18, panels),
];
