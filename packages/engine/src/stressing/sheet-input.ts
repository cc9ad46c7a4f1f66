import type { Area, Force, Length, Stress, Temperature } from '../quantities';
import { Refusal } from '../refusal';
import type { GaugeCurve } from './gauge-curve';

export const STRESSING_METHODS = {
  single: 'Single strand',
  gang: 'Gang',
  'post-tension': 'Post-tensioning',
} as const;

export type StressingMethod = keyof typeof STRESSING_METHODS;

export const STRESSING_BEDS = {
  abutment: 'Fixed abutments',
  'self-stressing': 'Self-stressing form',
} as const;

/** One group of like strands. Forces are per strand, in gang stressing too. */
export interface StressingSheetInput {
  method: StressingMethod;
  /** Fixed abutments unless given. */
  bed?: keyof typeof STRESSING_BEDS;
  finalForce: Force;
  /** Pretensioning needs the initial force, the length and the area. */
  initialForce?: Force;
  /** Between chucks, along the strand's own path. */
  length?: Length;
  area?: Area;
  /** The area is a nominal one that was not read in a standard. */
  isAreaUnchecked?: boolean;
  /** The mill certificate's. */
  modulus?: Stress;
  /** The steel's tensile strength. */
  strength?: Stress;
  /** All the strands that shorten the bed, not only this group's. */
  strands?: number;
  deadEndSeating?: Length;
  liveEndSeating?: Length;
  spliceSeating?: Length;
  /** Under all the strands together. */
  bedShortening?: Length;
  anchorRodStretch?: Length;
  strandTemperature?: Temperature;
  concreteTemperature?: Temperature;
  /** How much of the strand lies in concrete. All of it unless given. */
  concreteLength?: Length;
  /** The length that a harped strand gains when it is pushed down after jacking. */
  pushDownLength?: Length;
  /** The engineer's figure, which post-tensioning needs. */
  expectedElongation?: Length;
  /** The tape is read once the live end has seated. The gauge is always read before. */
  tapeAfterSeating?: boolean;
  /** Gives the sheet a gauge pressure to pull to. */
  calibration?: GaugeCurve;
}

/** A field that this method of stressing cannot do without. */
export function neededField<Field extends keyof StressingSheetInput>(
  input: StressingSheetInput,
  field: Field,
): NonNullable<StressingSheetInput[Field]> {
  const value = input[field];
  if (value !== undefined) return value;
  const method = input.method === 'post-tension' ? 'post-tensioning' : 'pretensioning';
  throw new Refusal(field, `This is required for ${method}.`);
}
