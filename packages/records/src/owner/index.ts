import type { Feature } from '../core';

export const ownerFeature: Feature = { kinds: [] };
