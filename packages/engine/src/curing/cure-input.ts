import type { Duration, Instant, Length } from '../quantities';
import type { MaturitySettings } from './maturity';
import type { Readings } from './readings';

export const SENSOR_PLACEMENTS = {
  concrete: 'In the concrete',
  air: 'In the air or the enclosure',
  cylinder: 'In a cylinder',
  outside: 'Outside the enclosure',
} as const;

export interface CureChannel {
  name: string;
  /** In the concrete unless given. In a heat cure, `air` is the air of the enclosure. */
  placement?: keyof typeof SENSOR_PLACEMENTS;
  /** In place of the cure's own `pulledOutAt`. */
  pulledOutAt?: Instant;
  /** In any order. Repeats, faults and readings from outside the cure are allowed for. */
  readings: Readings;
}

export interface CureInput {
  placedAt: Instant;
  /** Absent while the cure is running. */
  releasedAt?: Instant;
  /** When the sensors came out of the concrete. At release unless given. */
  pulledOutAt?: Instant;
  /** As measured. It wins over `presetTime`. */
  initialSetAt?: Instant;
  /** The mix's usual time from placing to initial set. */
  presetTime?: Duration;
  /** When steam or other heat was turned on. */
  heatStartedAt?: Instant;
  /** When release strength was reached. At release unless given. */
  releaseStrengthAt?: Instant;
  /** True unless given. */
  heatCure?: boolean;
  /** The mix is marked as protected against delayed ettringite. */
  ettringiteProtected?: boolean;
  bedLength?: Length;
  channels: CureChannel[];
  maturity?: MaturitySettings;
}
