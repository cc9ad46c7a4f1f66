import { mapBand, type Band } from '../limits';

/** Turns a band in percent into one of `whole`. With no `whole`, the limit is not known. */
export function percentOf(band: Band | undefined, whole: number | undefined): Band | undefined {
  if (!band) return undefined;
  if (whole === undefined) return { limits: band.limits };
  return mapBand(band, (percent) => (percent / 100) * whole);
}
