import type { Feature } from '../core';

export const curingFeature: Feature = { kinds: [] };
