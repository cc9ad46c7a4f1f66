import type { Unit } from '@castbook/engine';
import type { Place } from '@/components/drawings/plot';
import type { LineLook, PointLook } from './symbols';

/** Amounts are in base units. */
export interface ChartPoint {
  x: number;
  y: number;
  /** Drawn as a whisker through the point. */
  range?: [least: number, greatest: number];
  look?: PointLook;
  /** Names its record, which `href` opens. */
  title: string;
  href?: string;
  detail: string;
}

export interface ChartLine {
  label: string;
  look: LineLook;
  /** A level, or a path. Lines that share a label share a place in the legend. */
  at: number | Place[] | undefined;
}

export interface ChartData {
  label: string;
  unit: Unit;
  points: ChartPoint[];
  lines: ChartLine[];
  /** What each look of point means on this chart. */
  looks: Partial<Record<PointLook, string>>;
  /** Points in sequence are joined, and labelled by `labelAt`. Measured ones share the chart's unit. */
  across: { title: string; labelAt?: (x: number) => string };
}
