import {
  type CureExcursion,
  cureExcursions,
  type CureInput,
  cureRecord,
  CURING_RULES,
  type Instant,
  judge,
  type Judgement,
  type Limit,
  LimitBook,
} from '@castbook/engine';
import { type PourFile, rememberedByName } from '../core';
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
/** By the readings, and all else that it is judged from. One write asks up to four times. */
const knownCures = rememberedByName<PourFile['bulk'], JudgedCure>();

function keyOf(file: PourFile, outline: CureInput): string {
  const limits = pourLimits(file).filter(({ rule }) => RULE_IDS.has(rule));
  return JSON.stringify([outline, cureChannelsOf(file), limits]);
}

/** The cure as it stands or, with `until`, as if it were released then. Undefined before placing. */
export function judgeCure(file: PourFile, until?: Instant): JudgedCure | undefined {
  const outline = cureOutlineOf(file, until);
  if (!outline) return undefined;
  return knownCures(file.bulk, keyOf(file, outline), () =>
    judgeCureInput(withCureReadings(outline, file), pourLimits(file)),
  );
}
