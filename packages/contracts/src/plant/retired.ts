import { flag } from '../fields';

/** A definition is never deleted, because past records name it. */
export const retiredField = flag('Retired', {
  help: 'It stays in past records, and is no longer offered.',
}).optional();
