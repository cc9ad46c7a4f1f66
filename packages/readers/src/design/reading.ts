import type { Geometry } from './geometry';
import type { Model } from './model';
import type { Notes } from './notes';
import type { Units } from './units';

/** What every step of reading one model needs. */
export interface Reading {
  model: Model;
  units: Units;
  geometry: Geometry;
  notes: Notes;
}
