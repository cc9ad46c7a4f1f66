import type { Feature } from '../core';

export const cylindersFeature: Feature = { kinds: [] };
