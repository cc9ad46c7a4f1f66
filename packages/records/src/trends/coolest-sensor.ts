import { valuesOf } from '@castbook/contracts';
import {
  type CureReading,
  HOUR_MS,
  type Instant,
  maturityReached,
  readTable,
} from '@castbook/engine';
import type { PourFile } from '../core';
import { type CureCurve, cureCurvesOf } from '../curing';
import { mixOf, placedAt } from '../pours';

/** House choice: a temperature is taken as level for this long before or after a sensor's record. */
const LEVEL_FOR_MS = 1.5 * HOUR_MS;

export interface CureSoFar {
  readings: CureReading[];
  /** The equivalent age at its end, in hours. */
  maturity: number;
  hasGap: boolean;
}

export function concreteCurvesOf(file: PourFile): CureCurve[] {
  return cureCurvesOf(file)?.curves.filter(({ placement }) => placement === 'concrete') ?? [];
}

function between(curve: CureCurve, from: number, to: number): CureReading[] | undefined {
  const readings = [...curve.readings];
  const [first, last] = [readings[0], readings.at(-1)];
  if (!first || !last || first[0] > from + LEVEL_FOR_MS || last[0] < to - LEVEL_FOR_MS) {
    return undefined;
  }
  const inside = readings.filter(([at]) => at > from && at < to);
  const atEnd = readTable(readings, to) ?? (inside.at(-1) ?? first)[1];
  return [[from, first[1]], ...inside, [to, atEnd]];
}

/** The least mature of the sensors that followed the concrete from placing until a time. */
export function coolestUntil(file: PourFile, until: Instant): CureSoFar | undefined {
  const placed = placedAt(file);
  if (!placed || until <= placed) return undefined;
  const [from, to] = [Date.parse(placed), Date.parse(until)];
  const settings = valuesOf(mixOf(file).data.maturity);
  const cures = concreteCurvesOf(file).flatMap((curve): CureSoFar[] => {
    const readings = between(curve, from, to);
    if (!readings) return [];
    const maturity = maturityReached(readings, settings)?.equivalentAge ?? 0;
    return [{ readings, maturity, hasGap: curve.gaps?.some((gap) => gap.from < to) ?? false }];
  });
  return cures.sort((a, b) => a.maturity - b.maturity)[0];
}
