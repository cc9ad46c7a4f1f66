import type { CamberReadingInput } from './camber';
import { type CureInput, isPowerOnValue, Series } from './curing';
import type { StrandReadingInput } from './stressing';

/** A mended fault that changed results. It tells a verifier why an old verdict differs today. */
export interface EngineCorrection {
  /** The first `ENGINE_VERSION` that has it. */
  version: number;
  calculation: string;
  summary: string;
  /** Whether it could change the result of this input. A forged verdict must not hide behind it. */
  touches?(input: never): boolean;
}

function hasSeveralSensors({ channels }: CureInput): boolean {
  return channels.filter(({ placement = 'concrete' }) => placement === 'concrete').length > 1;
}

/**
 * A verdict that does not recompute, and that no entry here explains, counts as tampering. A new
 * limit needs no entry, because a verdict is worked again from the limits that it was given.
 */
export const ENGINE_CORRECTIONS: EngineCorrection[] = [
  {
    version: 2,
    calculation: 'strand-reading',
    summary: "A pressure above the jack's calibration is judged against the greatest strand force.",
    touches: ({ force, gaugePressure, calibration }: StrandReadingInput) =>
      force === undefined &&
      Boolean(gaugePressure && calibration?.every(([pressure]) => pressure < gaugePressure)),
  },
  {
    version: 2,
    calculation: 'cure-record',
    summary: 'A cure without heat has no rule for its rates, its preset or gaps in its readings.',
    touches: ({ heatCure }: CureInput) => heatCure === false,
  },
  {
    version: 2,
    calculation: 'cure-record',
    summary:
      'A sensor that was pulled out early is still held to the limits on heat until release.',
    touches: ({ pulledOutAt, channels }: CureInput) =>
      Boolean(pulledOutAt) || channels.some((channel) => channel.pulledOutAt),
  },
  {
    version: 2,
    calculation: 'cure-record',
    summary: "A digital probe's power-on value of 85 °C is set aside as a sensor fault.",
    touches: ({ channels }: CureInput) =>
      channels
        .map(({ readings }) => Series.of(readings))
        .some((series) => series.some((_at, _level, index) => isPowerOnValue(series, index))),
  },
  {
    version: 2,
    calculation: 'cure-record',
    summary: "A gap in one sensor's readings does not count while enough others cover the cure.",
    touches: hasSeveralSensors,
  },
  {
    version: 2,
    calculation: 'camber-reading',
    summary: 'The camber of hollow-core is not judged unless the project limits it.',
    touches: ({ member, stage }: CamberReadingInput) =>
      member.product === 'hollow-core' && stage === 'release',
  },
];
