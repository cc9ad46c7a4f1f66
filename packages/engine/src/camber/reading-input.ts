import type { Duration, Length } from '../quantities';
import type { MeasuringStage, Member } from '../sections';
import type { AsCast } from './as-cast';
import type { CamberPredictionInput } from './prediction-input';

/** Taken at both ends and at midspan, on the same edge of the piece. */
export interface LevelReadings {
  left: Length;
  middle: Length;
  right: Length;
  /** A rod standing on the piece reads less where the piece is higher. Elevations read more. */
  kind: 'rod' | 'elevation';
}

export interface CamberReadingInput {
  member: Member & { length: Length };
  stage: Exclude<MeasuringStage, 'pre-pour'>;
  /** The camber itself, or the level readings that give it. */
  measured?: Length;
  levels?: LevelReadings;
  /** Since release. */
  age?: Duration;
  inSun?: boolean;
  /** The drawings' camber, only if they give one for this stage. */
  design?: Length;
  /** The drawings' camber at release, from which a later one is expected to grow. */
  designAtRelease?: Length;
  /** The plans' bounds, only if they hold at this stage. They are not read at release. */
  bounds?: { lower?: Length; upper?: Length };
  /** Give its `storage`, with the age, for a later reading or one on supports with an overhang. */
  prediction?: CamberPredictionInput;
  /** Sharpens the prediction that a later reading is expected to follow. It moves no limit. */
  asCast?: AsCast;
}
