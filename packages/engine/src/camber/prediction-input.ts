import type {
  Area,
  Duration,
  Force,
  Inertia,
  Length,
  LineLoad,
  Percent,
  Stress,
} from '../quantities';
import type { ConcreteStiffness } from './concrete-modulus';

/** The force after transfer, or the strands and their stress just before it. */
export interface Prestress {
  force?: Force;
  strands?: number;
  /** Of one strand, or the mean where sizes differ. */
  strandArea?: Area;
  stress?: Stress;
  /** At transfer. Elastic shortening is worked out if this is not given. */
  loss?: Percent;
  modulus?: Stress;
}

export interface PointLoad {
  load: Force;
  /** A fraction of the span. */
  at: number;
}

export interface CamberStorage {
  /** Since release. */
  age: Duration;
  /** From each end to the dunnage. */
  overhang?: Length;
  ultimateCreep?: number;
  /** Of the force after transfer. */
  longTermLoss?: Percent;
}

export interface CamberPredictionInput {
  length: Length;
  /** Between the bearings, once erected. The length if not given. */
  span?: Length;
  section: { inertia: Inertia; weight: LineLoad; area?: Area };
  concrete: ConcreteStiffness;
  prestress: Prestress;
  /** Below the centroid. Strands are straight if `end` is not given. */
  eccentricity: { middle: Length; end?: Length };
  /** From an end to its harp point. */
  harp?: Length;
  /** From each end. A group's eccentricity is that of all the strands at the ends if not given. */
  debonded?: {
    strands: number;
    length: Length;
    eccentricity?: Length;
    /** Of the whole force. That of their number if not given. */
    share?: number;
  }[];
  pointLoads?: PointLoad[];
  /** Asks for `storageCamber` too. */
  storage?: CamberStorage;
}
