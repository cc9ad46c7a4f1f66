import { deliverySchema } from '@castbook/contracts';
import { definitionKind, type Feature } from '../core';

/**
 * It lies on its project's chain, so no other project's inspector sees it. It has no route of a
 * kind's own, because it is only ever written together with its pieces' shipments.
 */
export const deliveryKind = definitionKind({
  name: 'delivery',
  title: 'Delivery',
  plural: 'Deliveries',
  permission: 'measure',
  schema: deliverySchema,
  nameOf: ({ deliveryId }) => `Delivery ${deliveryId.slice(-12)}`,
  projectOf: ({ projectId }) => projectId,
});

export const deliveriesFeature: Feature = { kinds: [deliveryKind] };
