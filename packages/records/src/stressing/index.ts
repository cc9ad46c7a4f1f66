import type { Feature } from '../core';

export const stressingFeature: Feature = { kinds: [] };
