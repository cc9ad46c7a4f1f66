import type { Instant, Unit, Value } from '../quantities';

export const SOURCE_MARKS = ['read', 'quoted', 'recalled', 'house', 'plant', 'override'] as const;

/** How far a limit was checked against its source. */
export type SourceMark = (typeof SOURCE_MARKS)[number];

export const SOURCE_MARK_MEANINGS: Record<SourceMark, string> = {
  read: 'Read in the specification itself, or in a reprint of it',
  quoted: 'Read in another document that reports it',
  recalled: 'Written from a model’s memory of the manual. Confirm it against your copy',
  house: "Castbook's own default",
  plant: 'Set by the plant',
  override: 'Agreed in writing for this project',
};

export interface Citation {
  /** The name of the specification that sets the limit. */
  specification: string;
  source: string;
  mark: SourceMark;
  /** Present once the plant's engineer has checked a recalled limit against the plant's copy. */
  confirmed?: { by: string; at: Instant; reference: string };
}

/** `amount` for each `per` of the fact named by `of`, such as 1/8 in per 120 in of `length`. */
export interface ProRata {
  amount: number;
  per: number;
  of: string;
  /** The largest and the least size of the result, whichever its sign. */
  atMost?: number;
  atLeast?: number;
}

export type Bound = number | ProRata;

/** What is known of the thing being judged. Quantities are in base units. */
export type Facts = Record<string, string | number | boolean | undefined>;

/** A fact must equal this, be one of these, or lie in this range, whose upper end is included. */
export type Condition = string | boolean | string[] | { above?: number; upTo?: number };

/** One specification's demand under one rule. With neither bound, the limit is "by project". */
export interface Limit extends Citation {
  rule: string;
  when?: Record<string, Condition>;
  /** It gives way wherever one of these holds, because a project override takes its place. */
  unless?: Record<string, Condition>[];
  /** It holds only where no other limit bounds the rule. */
  isFallback?: boolean;
  lower?: Bound;
  upper?: Bound;
  /** The unit of both bounds. */
  unit: Unit;
  /** The figures that the source prints beside its inches. They judge a reading that is taken in SI. */
  millimeters?: { lower?: Bound; upper?: Bound };
  /** Further figures that the rule reads, such as how long the limit applies. */
  terms?: Record<string, Value>;
}

/** A limit as a specification lists it. */
export type StatedLimit = Omit<Limit, 'specification'>;

/** What a rule is called. Its limits belong to the specifications. */
export interface Rule {
  id: string;
  title: string;
  /** The unit in which a US user reads its measurements and limits. */
  unit: Unit;
}

export function needsConfirming(citation: Citation): boolean {
  return citation.mark === 'recalled' && !citation.confirmed;
}
