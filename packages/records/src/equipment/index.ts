import type { Feature } from '../core';

export const equipmentFeature: Feature = { kinds: [] };
