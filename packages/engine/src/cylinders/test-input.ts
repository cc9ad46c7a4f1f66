import type { Duration, Instant, Stress } from '../quantities';
import type { Specimen } from './specimen';

export const STRENGTH_PURPOSES = {
  release: 'Release strength',
  design: 'Design strength',
  core: 'Cores',
} as const;

export type StrengthPurpose = keyof typeof STRENGTH_PURPOSES;

/** One set of companions, as far as it has been broken. A retest is a set of its own. */
export interface StrengthTestInput {
  purpose: StrengthPurpose;
  required: Stress;
  /** The requirement was stated in MPa, which decides the rounding. */
  requiredInMpa?: boolean;
  specimens: Specimen[];
  /** The plant's own 6 × 12 strength over its 4 × 8 strength, for this mix. */
  smallCylinderFactor?: number;
  castAt?: Instant;
  /** The age at which this set is planned to be broken. For a design set, the design age unless given. */
  testAge?: Duration;
  /** The age at which the design strength is due. 28 days unless given. */
  designAge?: Duration;
  /** How many loads the specimens came from, and how many were placed. */
  loads?: { tested: number; placed: number };
  /** The kind of girder that cores came from. */
  girder?: string;
  /** How many sets for the same requirement were low before this one. */
  earlierLowTests?: number;
  /** Unbroken cylinders that remain for the design test. */
  cylindersLeft?: number;
}
