import {
  cureExcursions,
  cureRecord,
  CURING_RULES,
  judge,
  LimitBook,
  type CureExcursion,
  type CureInput,
  type Instant,
  type Judgement,
  type Limit,
} from '@castbook/engine';
import type { PourFile } from '../core';
import { pourLimits } from '../pours';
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

const RULE_IDS = new Set<string>(Object.values(CURING_RULES).map(({ id }) => id));
const MOST_REMEMBERED = 16;
/** By all that each was judged from. One write asks for the same cure up to four times. */
const judgedCures = new Map<string, JudgedCure>();

function keyOf(file: PourFile, outline: CureInput | undefined): string {
  const limits = pourLimits(file).filter(({ rule }) => RULE_IDS.has(rule));
  return JSON.stringify([outline, cureChannelsOf(file), limits]);
}

function remember(key: string, cure: JudgedCure): JudgedCure {
  const [oldest = ''] = judgedCures.keys();
  if (judgedCures.size >= MOST_REMEMBERED) judgedCures.delete(oldest);
  judgedCures.set(key, cure);
  return cure;
}

/** The cure as it stands or, with `until`, as if it were released then. Undefined before placing. */
export function judgeCure(file: PourFile, until?: Instant): JudgedCure | undefined {
  const outline = cureOutlineOf(file, until);
  if (!outline) return undefined;
  const key = keyOf(file, outline);
  const judgeAfresh = (): JudgedCure =>
    judgeCureInput(withCureReadings(outline, file), pourLimits(file));
  return judgedCures.get(key) ?? remember(key, judgeAfresh());
}

/** Takes what `judgeCure(file)` gave on another thread, so that this one need not work it out. */
export function rememberJudgedCure(file: PourFile, cure: JudgedCure): void {
  remember(keyOf(file, cureOutlineOf(file)), cure);
}
