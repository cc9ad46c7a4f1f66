import type { Feature } from '../core';
import { markKind } from './mark';
import { pieceKind } from './piece';
import { projectKind } from './project';

export * from './admit-mark';
export * from './cut-mark';
export * from './design-of-mark';
export * from './mark';
export * from './piece';
export * from './piece-names';
export * from './project';
export * from './section-of-mark';
export * from './shop-drawing';
export * from './strands-of-mark';

export const projectsFeature: Feature = { kinds: [projectKind, markKind, pieceKind] };
