import type { Feature } from '../core';

export const concreteFeature: Feature = { kinds: [] };
