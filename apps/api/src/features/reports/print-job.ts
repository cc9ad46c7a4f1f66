import type { Delivery, Paper, PieceReport, PlantSettings, PourReport } from '@castbook/contracts';
import type { Day, Instant, UnitSystem } from '@castbook/engine';
import type { PourFileData } from '@castbook/records';
import type { BinderContents } from './binder/contents';

/** As data URLs, by their hash. */
export type Pictures = Record<string, string>;

/** All that a document depends on besides the records. */
export interface PrintSettings {
  plant: PlantSettings;
  units: UnitSystem;
  paper: Paper;
  madeAt: Instant;
  /** What a QR code's address begins with. */
  origin: string;
  pictures?: Pictures;
}

export type LabelOrder = { only?: string; skip?: number } & (
  { type: 'piece-labels' } | { type: 'cylinder-labels' }
);

/** One document. All but the daily report, a delivery's and the binder are of a single pour. */
export type Order =
  | { type: 'pour'; report: PourReport }
  | { type: 'piece'; report: PieceReport; pieceId: string }
  | { type: 'nonconformance'; nonconformanceId: string }
  | { type: 'daily'; day: Day }
  | { type: 'delivery'; delivery: Delivery }
  | { type: 'binder'; contents: BinderContents }
  | LabelOrder;

export interface PrintJob {
  settings: PrintSettings;
  /** As the reader may see them. */
  files: PourFileData[];
  orders: Order[];
}
