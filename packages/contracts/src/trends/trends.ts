import type {
  ControlChart,
  Day,
  Instant,
  JackDrift,
  Judgement,
  Scatter,
  Verdict,
} from '@castbook/engine';
import type { CauseCategory } from '../nonconformances';
import type { PieceSummary } from './summary';

export interface Labelled {
  id: string;
  name: string;
}

/** How much of the history asked for lies behind an answer. */
export interface Coverage {
  /** Pours that are still to be summarized. Asking again brings in more of them. */
  pendingPours: number;
  /** The period holds more than one answer can, so its oldest part is left out. */
  isCut?: boolean;
}

export interface TestPoint {
  strength: number;
  castOn?: Day;
  spread?: number;
  usualSpread?: number;
  /** An imported test has none of the rest. */
  castAt?: Instant;
  loadNumber?: number;
  pour?: Labelled;
  recordId?: string;
}

export interface JudgedTestPoint extends TestPoint {
  verdict: Verdict;
  /** Of this test and the two before it. */
  average?: { strength: number; verdict: Verdict };
}

export interface MixTrend {
  mix: Labelled;
  points: JudgedTestPoint[];
  scatter: Scatter;
  /** Absent until the mix has a specified strength. */
  acceptance?: Judgement;
  least: { single?: number; average?: number };
  control?: ControlChart;
}

export interface StrengthTrends extends Coverage {
  mixes: Labelled[];
  trend?: MixTrend;
}

/** One pour's strands. Deviations are in percent. */
export interface ElongationPoint {
  pour: Labelled;
  at: Instant;
  strands: number;
  mean: number;
  least: number;
  greatest: number;
  limit?: number;
}

export interface ElongationSeries extends Labelled {
  points: ElongationPoint[];
  /** Of the pours' means. */
  scatter: Scatter;
}

export interface JackWarning extends JackDrift {
  jack: Labelled;
  limit: number;
}

export interface ElongationTrends extends Coverage {
  /** The furthest from its target on its last few pours comes first. */
  series: ElongationSeries[];
}

export interface JackWarnings extends Coverage {
  warnings: JackWarning[];
}

export interface CamberPoint {
  piece: Labelled;
  recordId: string;
  at: Instant;
  age: number;
  isAtRelease: boolean;
  measured: number;
  predicted: number;
}

export interface CamberSeries {
  id: string;
  section: PieceSummary['section'];
  mix: Labelled;
  points: CamberPoint[];
  /** Of measured less predicted. */
  scatter: Scatter;
}

export interface CamberTrends extends Coverage {
  series: CamberSeries[];
}

export interface NonconformancePoint extends Labelled {
  pourId: string;
  headline: string;
  openedAt: Instant;
  /** Both are absent while it is open. */
  cause?: CauseCategory;
  hoursToClose?: number;
}

/** The pieces released in a month of the plant's calendar, such as `2026-03`. */
export interface MonthYield {
  month: string;
  pieces: number;
  /** Those that no nonconformance has touched. */
  firstPass: number;
  nonconformanceIds: string[];
}

export interface NonconformanceTrends extends Coverage {
  nonconformances: NonconformancePoint[];
  months: MonthYield[];
  hoursToClose: Scatter;
}
