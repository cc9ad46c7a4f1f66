import { atMost } from '../quantities';
import { Refusal } from '../refusal';
import type { Outline } from './polygon';

export type NominalDimension = 'width' | 'webWidth' | 'depth' | 'flangeDepth';

/** A size that the drawings give, and where it is measured if the section has several. */
export interface NominalSize<L = number> {
  dimension: NominalDimension;
  size: L;
  place?: string;
}

/** A shape, drawn. */
export interface Drawing extends Outline {
  nominals: NominalSize[];
  /** Its web has room for two strands side by side, but not for three. */
  hasPairedStrands?: boolean;
}

export function overall(width: number, depth: number): NominalSize[] {
  return [
    { dimension: 'width', size: width },
    { dimension: 'depth', size: depth },
  ];
}

export function refuseOver(size: number, max: number, field: string, message: string): void {
  if (!atMost(size, max)) throw new Refusal(`section.${field}`, message);
}

/** As `refuseOver`, where an exact fit would leave no concrete. */
export function refuseFrom(size: number, room: number, field: string, message: string): void {
  if (atMost(room, size)) throw new Refusal(`section.${field}`, message);
}
