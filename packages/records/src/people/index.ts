import { personSchema } from '@castbook/contracts';
import { definitionKind, type Feature } from '../core';

/** Who had which role, and when. Written by the people service, with the membership itself. */
export const personKind = definitionKind({
  name: 'person',
  title: 'Person',
  plural: 'People',
  permission: 'administer',
  schema: personSchema,
  nameOf: (person) => person.login,
});

export const peopleFeature: Feature = { kinds: [personKind] };
