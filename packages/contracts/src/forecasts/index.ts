import type {
  DesignStrengthForecast,
  Duration,
  Interval,
  Outlook,
  ReleaseTimeForecast,
  ShippingCamberForecast,
  Stress,
} from '@castbook/engine';
import * as z from 'zod/mini';
import type { Coverage, Labelled, ShippingPlan } from '../trends';

export interface ReleaseOutlook extends Coverage {
  /** Absent unless the pour is curing and short of its release strength. */
  required?: Stress;
  /** Absent too while no sensor has followed the cure from its start. */
  forecast?: ReleaseTimeForecast;
}

export interface LoadOutlook {
  loadNumber: number;
  designAge: Duration;
  required: Stress;
  forecast: DesignStrengthForecast;
  outlook?: Outlook;
  /** It would not be the same without imported tests. */
  usesImports: boolean;
}

export interface StrengthOutlook extends Coverage {
  /** Those with an early test, and none yet at the design age. */
  loads: LoadOutlook[];
}

export interface PieceOutlook extends ShippingPlan {
  piece: Labelled;
  markId: string;
  /** The pieces that its camber has been compared with. */
  neighbourIds: string[];
  forecast: ShippingCamberForecast;
  outlook?: Outlook;
}

export interface NeighboursOutlook {
  pieces: [Labelled, Labelled];
  /** The higher less the lower. */
  difference: Interval;
  allowed: number;
  outlook: Outlook;
  sampleSize: number;
}

/** The worst first. */
export interface CamberOutlook extends Coverage {
  pieces: PieceOutlook[];
  neighbours: NeighboursOutlook[];
}

export const camberOutlookQuerySchema = z.object({ pieceId: z.optional(z.uuid()) });

export type CamberOutlookQuery = z.output<typeof camberOutlookQuerySchema>;
