import type { Feature } from '../core';

export const camberFeature: Feature = { kinds: [] };
