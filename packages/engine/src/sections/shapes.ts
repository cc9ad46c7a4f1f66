import type { Length } from '../quantities';
import type { LibrarySectionName } from './library';

export interface IShape<L = Length> {
  shape: 'i-shape';
  depth: L;
  webWidth: L;
  topWidth: L;
  /** At the flange's edge. */
  topThickness: L;
  /** The further depth over which the flange narrows to the web, or to the fillet. */
  topTaper?: L;
  /** Both legs of a 45° fillet under the top flange. */
  fillet?: L;
  bottomWidth: L;
  bottomThickness: L;
  bottomTaper?: L;
}

export interface BoxShape<L = Length> {
  shape: 'box';
  width: L;
  depth: L;
  webWidth: L;
  topThickness: L;
  bottomThickness: L;
  /** Both legs of the fillets in the void's corners. */
  fillet?: L;
}

export interface DoubleTeeShape<L = Length> {
  shape: 'double-tee';
  width: L;
  depth: L;
  topThickness: L;
  /** Centre to centre. */
  stemSpacing: L;
  stemTopWidth: L;
  stemBottomWidth: L;
}

export interface HollowCoreShape<L = Length> {
  shape: 'hollow-core';
  width: L;
  depth: L;
  cores: number;
  coreWidth: L;
  /** Round cores if not given. */
  coreHeight?: L;
  /** Centre to centre. Webs of equal width if not given. */
  coreSpacing?: L;
}

export interface PileShape<L = Length> {
  shape: 'square-pile' | 'octagonal-pile' | 'round-pile';
  /** Across the flats, or the diameter. */
  width: L;
  voidDiameter?: L;
}

export interface RectangleShape<L = Length> {
  shape: 'rectangle';
  width: L;
  depth: L;
}

export interface LedgeBeamShape<L = Length> {
  shape: 'inverted-tee' | 'l-beam';
  width: L;
  depth: L;
  webWidth: L;
  ledgeDepth: L;
}

/** Corners in order, from any origin. */
export interface PolygonShape<L = Length> {
  shape: 'polygon';
  outline: { x: L; y: L }[];
  voids?: { x: L; y: L }[][];
  webWidth?: L;
}

export type ParametricShape<L = Length> =
  | IShape<L>
  | BoxShape<L>
  | DoubleTeeShape<L>
  | HollowCoreShape<L>
  | PileShape<L>
  | RectangleShape<L>
  | LedgeBeamShape<L>
  | PolygonShape<L>;

/** A cross-section as a mark keeps it. `sectionOf` gives its outline and properties. */
export type SectionShape = { shape: 'library'; name: LibrarySectionName } | ParametricShape;

export const SHAPE_NAMES: Record<SectionShape['shape'], string> = {
  library: 'Standard bridge section',
  'double-tee': 'Double tee',
  'hollow-core': 'Hollow-core',
  'square-pile': 'Square pile',
  'octagonal-pile': 'Octagonal pile',
  'round-pile': 'Round pile',
  rectangle: 'Rectangle',
  'inverted-tee': 'Inverted tee',
  'l-beam': 'L-beam',
  'i-shape': 'Custom I-shape',
  box: 'Custom box',
  polygon: 'Custom outline',
};
