import type { Instant } from '@castbook/engine';
import { type PourFile, remembered } from '../core';
import { type Bed, bedKind, type Mix, mixKind } from '../plant';
import { basisOf, TODAY } from './basis';
import { basisTimeOf } from './cast';
import { lineOf } from './line';
import { PLAN } from './names';
import { planOf, type PourPlan } from './plan';

export function planAt(file: PourFile, at: Instant): PourPlan {
  const plan = file.whole.ever(PLAN).findLast(({ receivedAt }) => receivedAt <= at);
  return plan?.body.data ?? planOf(file);
}

/** The pieces share the plan, so a revised one takes its place only once it has for all of them. */
const planTimeOf = remembered((file: PourFile): Instant => {
  const [earliest] = lineOf(file)
    .map(({ standardAt }) => standardAt)
    .sort();
  return file.standard?.at ?? earliest ?? basisTimeOf(file) ?? TODAY;
});

/** The plan that the pour is judged by. `planOf` gives the latest. */
export function castPlanOf(file: PourFile): PourPlan {
  return basisTimeOf(file) ? planAt(file, planTimeOf(file)) : planOf(file);
}

export function bedOf(file: PourFile): Bed {
  return basisOf(file, planTimeOf(file)).get(bedKind, castPlanOf(file).bedId);
}

/** The pour's only mix or, where it has a face mix, its back-up mix. */
export function mixOf(file: PourFile): Mix {
  return basisOf(file, planTimeOf(file)).get(mixKind, castPlanOf(file).mixId);
}

export function faceMixOf(file: PourFile): Mix | undefined {
  const { faceMixId } = castPlanOf(file);
  return faceMixId ? basisOf(file, planTimeOf(file)).get(mixKind, faceMixId) : undefined;
}

/** Each mix in the forms, once: `mixOf` first, and then any face mix. */
export function mixesOf(file: PourFile): Mix[] {
  const [mix, face] = [mixOf(file), faceMixOf(file)];
  return face && face.id !== mix.id ? [mix, face] : [mix];
}
