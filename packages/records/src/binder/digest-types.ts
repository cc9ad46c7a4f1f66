import type { Need, Severity, TrailItem } from '@castbook/contracts';
import type { Day, Instant, Phrase, Value, Verdict } from '@castbook/engine';
import type { Conclusion } from '../certificate';
import type { StrengthTest } from '../cylinders';
import type { AffectedPiece, Closure } from '../nonconformances';
import type { LimitUsed } from './limits-in-use';

export interface DigestedPiece extends Pick<Conclusion, 'outcome' | 'verdict' | 'isUnderWay'> {
  name: string;
  project: string;
  reasons: string;
}

export interface DigestedTicket {
  at: Instant;
  ticket?: string;
  loadNumber: number;
  isTurnedAway: boolean;
  mix: string;
  /** In base units. */
  volume?: number;
  waterRatio?: Value;
  verdict?: Verdict;
  /** The titles of the checks that did not pass. */
  wanting: string[];
}

export interface DigestedTest extends Pick<StrengthTest, 'testedAt' | 'purpose' | 'isRoutine'> {
  project: string;
  cylinders: string;
  ageHours?: number;
  mean?: Value;
  required?: Value;
  verdict?: Verdict;
}

export interface DigestedNonconformance {
  number: number;
  name: string;
  headline: string;
  severity: Severity;
  need: Need;
  openedAt: Instant;
  closedAt?: Instant;
  pieces: (Pick<AffectedPiece, 'decision' | 'isSlip'> & {
    name: string;
    reason?: string;
    by?: string;
    concurred?: string;
  })[];
  causes: Pick<Closure['body']['data'], 'cause' | 'explanation'>[];
  actions: { action: string; owner: string; dueOn: Day; doneAt?: Instant }[];
}

/** What a binder prints of a pour. It is small enough to keep for a thousand of them. */
export interface PourDigest {
  name: string;
  bed: string;
  placedAt?: Instant;
  pieces: DigestedPiece[];
  /** `only` names the pieces of an item that is not behind them all. */
  trail: (TrailItem & { only?: string[] })[];
  /** Of its mixes, lots, packs, bond tests and welders. */
  usedIds: string[];
  tickets: DigestedTicket[];
  tests: DigestedTest[];
  nonconformances: DigestedNonconformance[];
  flags: Phrase[];
  limitsUsed: LimitUsed[];
}
