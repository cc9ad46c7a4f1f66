import type { Feature } from '../core';
import { referralKind } from './referral';
import { slipConfirmationKind } from './typing-slip';

export * from './find';
export * from './judge-again';
export * from './of-piece';
export * from './referral';
export * from './typing-slip';

export const badNewsFeature: Feature = { kinds: [referralKind, slipConfirmationKind] };
