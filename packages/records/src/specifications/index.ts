import type { Feature } from '../core';

export * from './limits-in-force';
export * from './specifications-of';

export const specificationsFeature: Feature = { kinds: [] };
