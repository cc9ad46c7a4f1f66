import type { Feature } from '../core';

export const photosFeature: Feature = { kinds: [] };
