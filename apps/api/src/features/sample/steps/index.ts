import type { Instant } from '@castbook/engine';
import type { Step } from '../desk';
import type { SamplePour } from '../schedule';
import { camberSteps } from './camber';
import { concreteSteps } from './concrete';
import { curingSteps } from './curing';
import { cylinderSteps } from './cylinders';
import { inspectionSteps } from './inspections';
import { ownerSteps } from './owner';
import { planningSteps } from './planning';
import { reviewSteps } from './review';
import { shippingSteps } from './shipping';
import { stressingSteps } from './stressing';

const WORK = [
  stressingSteps,
  inspectionSteps,
  concreteSteps,
  curingSteps,
  cylinderSteps,
  camberSteps,
  reviewSteps,
  ownerSteps,
  shippingSteps,
];

/** A pour's whole life, with what is still to come. */
export function stepsOf(pour: SamplePour, now: Instant): Step[] {
  const parts = pour.story.cancelledBecause ? [planningSteps] : [planningSteps, ...WORK];
  return parts.flatMap((part) => part(pour, now)).map((step) => ({ ...step, pour: pour.name }));
}
