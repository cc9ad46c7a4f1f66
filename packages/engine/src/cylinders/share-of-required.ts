import { type Band, mapBand } from '../limits';

/** A band of percentages of the required strength, as strengths. */
export function shareOfRequired(band: Band | undefined, required: number): Band | undefined {
  return band && mapBand(band, (percent) => (required * percent) / 100);
}
