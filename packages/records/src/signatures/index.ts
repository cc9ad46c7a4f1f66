import type { Feature } from '../core';
import { signatureKind } from './kind';

export * from './kind';
export * from './signed-records';
export * from './standing';

export const signaturesFeature: Feature = { kinds: [signatureKind] };
