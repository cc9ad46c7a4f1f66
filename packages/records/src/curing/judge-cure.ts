import {
  cureExcursions,
  cureRecord,
  judge,
  LimitBook,
  type CureExcursion,
  type CureInput,
  type Instant,
  type Judgement,
  type Limit,
} from '@castbook/engine';
import { remembered, type Definitions, type PourFile } from '../core';
import { pourLimits, projectsOf } from '../pours';
import { cureChannelsOf } from './channels';
import { cureOutlineOf, withCureReadings } from './cure-input';

export interface JudgedCure {
  /** Its `input` is the outline, with no readings. */
  judgement: Judgement<CureInput>;
  excursions: CureExcursion[];
}

export function judgeCureInput(input: CureInput, limits: readonly Limit[]): JudgedCure {
  const judgement = judge(cureRecord, input, limits);
  const channels = input.channels.map((channel) => ({ ...channel, readings: [] }));
  return {
    judgement: { ...judgement, input: { ...input, channels } },
    excursions: cureExcursions(input, new LimitBook(limits), judgement.checks),
  };
}

/** One write asks for the same cure up to four times, and it may have a million readings. */
const lastJudged = remembered<Definitions, { key?: string; cure?: JudgedCure }>(() => ({}));

/** The cure as it stands or, with `until`, as if it were released then. Undefined before placing. */
export function judgeCure(file: PourFile, until?: Instant): JudgedCure | undefined {
  const outline = cureOutlineOf(file, until);
  if (!outline) return undefined;

  const key = JSON.stringify([outline, cureChannelsOf(file), projectsOf(file).map(({ id }) => id)]);
  const last = lastJudged(file.definitions);
  if (last.key !== key) {
    last.cure = judgeCureInput(withCureReadings(outline, file), pourLimits(file));
    last.key = key;
  }
  return last.cure;
}
