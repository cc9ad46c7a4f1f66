import { BUILT_IN_SPECIFICATIONS, type Specification } from '@castbook/engine';
import { remembered, type Definitions } from '../core';
import { confirmationKind, withConfirmation } from './confirmations';
import { assembleOwn, ownSpecificationKind } from './own-specifications';

const assembled = remembered(assembleOwn);

/** Every specification of the plant. A retired one still binds the projects that chose it. */
export const specificationsOf = remembered<Definitions, Specification[]>((definitions) => {
  const own = definitions.list.flatMap(
    ({ id }) => definitions.find(ownSpecificationKind, id) ?? [],
  );
  const all = [...BUILT_IN_SPECIFICATIONS, ...own.map(assembled)];
  const confirmations = definitions.inUse(confirmationKind);
  if (confirmations.length === 0) return all;
  return all.map((specification) => ({
    ...specification,
    limits: specification.limits.map((limit) => withConfirmation(limit, confirmations)),
  }));
});
