import type { Feature } from '../core';

export const inspectionsFeature: Feature = { kinds: [] };
