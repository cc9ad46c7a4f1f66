import { BUILT_IN_SPECIFICATIONS, Refusal, type Specification } from '@castbook/engine';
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

/** Throws unless the base is a base, and each agency's can be added to one. */
export function admitSpecifications(
  { base, agencies }: { base: string; agencies: string[] },
  definitions: Definitions,
): void {
  const known = specificationsOf(definitions);
  if (!known.some((each) => each.id === base && each.isBase)) {
    throw new Refusal('base', 'This is not a base specification.');
  }
  agencies.forEach((id, index) => {
    if (known.some((each) => each.id === id && !each.isBase)) return;
    throw new Refusal(`agencies.${index}`, 'This is not a specification that can be added.');
  });
}
