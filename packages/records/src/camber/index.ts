import type { Feature } from '../core';
import { camberReadingKind } from './camber-reading';
import { camberConditions } from './conditions';
import { differentialCamberKind } from './differential-camber';
import { camberDue } from './due';
import { sweepReadingKind } from './sweep-reading';

export * from './as-cast';
export * from './camber-reading';
export * from './differential-camber';
export * from './predictions';
export * from './readings';
export * from './sample';
export * from './sweep-reading';
export * from './timetable';

export const camberFeature: Feature = {
  kinds: [camberReadingKind, sweepReadingKind, differentialCamberKind],
  conditions: camberConditions,
  due: camberDue,
};
