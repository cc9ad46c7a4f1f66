import { invitationSchema, personSchema } from '@castbook/contracts';
import { definitionKind, type Feature } from '../core';

/** The reason on a person's record when someone has made a link that resets their password. */
export const GIVEN_A_LINK = 'Given a link to choose a password.';

/** Who had which role, and when. Written by the people service, with the membership itself. */
export const personKind = definitionKind({
  name: 'person',
  title: 'Person',
  plural: 'People',
  permission: 'administer',
  schema: personSchema,
  nameOf: (person) => person.login,
});

/** Every project's bundle holds the plant's chain, so a person's projects lie on their own chains. */
export const invitationKind = definitionKind({
  name: 'invitation',
  title: 'Invitation',
  plural: 'Invitations',
  permission: 'administer',
  schema: invitationSchema,
  nameOf: (invitation) => invitation.login,
  projectOf: (invitation) => invitation.projectId,
});

export const peopleFeature: Feature = { kinds: [personKind, invitationKind] };
