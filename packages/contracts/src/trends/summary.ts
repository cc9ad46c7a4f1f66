import type {
  CamberObservation,
  Day,
  Duration,
  EarlierCure,
  Instant,
  Length,
  Stress,
  TestedBatch,
} from '@castbook/engine';

/** A test that a mix is accepted by. Amounts are in base units, as everywhere in a summary. */
export interface AcceptanceTest {
  recordId: string;
  /** Its batch's place among the pour's loads. */
  loadNumber: number;
  castAt: Instant;
  strength: Stress;
  /** Between its companions, in percent of their mean, and the most that is usual. */
  spread?: number;
  usualSpread?: number;
}

export interface StrengthSummary {
  tests: AcceptanceTest[];
  batches: TestedBatch[];
  designAge?: Duration;
  isHeatCure: boolean;
  cure: EarlierCure;
}

/** The strands of one stressing sheet. Deviations are in percent. */
export interface SheetDeviations {
  at: Instant;
  jackId?: string;
  packId?: string;
  /** Set for post-tensioning. */
  pieceId?: string;
  deviations: number[];
  isWhollyRead: boolean;
  limit?: number;
}

/** What a piece in storage will be held to on its planned ship date. */
export interface ShippingPlan {
  shipOn: Day;
  age: Duration;
  predicted: Length;
  bounds: { lower?: number; upper?: number };
  /** The most that it may differ from a neighbour. */
  differential?: number;
}

export interface PieceSummary {
  pieceId: string;
  markId: string;
  /** The section in words, and what tells it from others of the same shape. */
  section: { key: string; title: string; depth: Length };
  readings: (CamberObservation & { recordId: string; at: Instant; isAtRelease: boolean })[];
  /** Those that it has been compared with. */
  neighbourIds: string[];
  shipping?: ShippingPlan;
}

export interface PourSummary {
  strength: StrengthSummary;
  elongation: SheetDeviations[];
  camber: PieceSummary[];
}
