import { BUILT_IN_SPECIFICATIONS, type Specification } from '@castbook/engine';
import { remembered, type Definitions } from '../core';

/** Every specification that the plant can choose. */
export const specificationsOf = remembered<Definitions, Specification[]>(
  () => BUILT_IN_SPECIFICATIONS,
);
