import type { Feature } from '../core';
import { instrumentCheckKind, instrumentKind } from './kinds';

export * from './checks';
export * from './kinds';
export * from './standing';

export const instrumentsFeature: Feature = { kinds: [instrumentKind, instrumentCheckKind] };
