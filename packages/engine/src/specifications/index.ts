import type { Limit, Specification } from '../limits';
import { TOPIC_NAMES } from './chapters';
import type { PublishedSpecification } from './notation';
import { AASHTO_1997 } from './published/aashto-1997';
import { NEBRASKA_1997 } from './published/nebraska-1997';
import { NJDOT_2019 } from './published/njdot-2019';
import { PCI } from './published/pci';
import { PCI_1997 } from './published/pci-1997';
import { WSDOT_1997 } from './published/wsdot-1997';
import { WSDOT_2026 } from './published/wsdot-2026';

export { CHAPTERS, RULES } from './chapters';

/** In the order in which they are offered. A new specification is a file, and a place here. */
const PUBLISHED = [PCI, PCI_1997, AASHTO_1997, WSDOT_2026, WSDOT_1997, NEBRASKA_1997, NJDOT_2019];

export type SpecificationId = (typeof PUBLISHED)[number]['id'];

export const SPECIFICATION_NAMES = Object.fromEntries(
  PUBLISHED.map(({ id, name }) => [id, name]),
) as Record<SpecificationId, string>;

function assemble(published: PublishedSpecification): Specification {
  const { id, name, version, isBase = false, clauses } = published;
  const stated = TOPIC_NAMES.flatMap((topic) => clauses[topic] ?? []).flat();
  const limits = stated.map((limit) => ({ ...limit, specification: name }));
  return { id, name, version, isBase, limits };
}

export const BUILT_IN_SPECIFICATIONS: Specification[] = PUBLISHED.map(assemble);

/** The limits of the named built-in specifications, on the default base if none is named. */
export function builtInLimits(ids: readonly SpecificationId[] = []): Limit[] {
  const named = BUILT_IN_SPECIFICATIONS.filter((each) => ids.some((id) => id === each.id));
  const defaultBase = BUILT_IN_SPECIFICATIONS.filter((each) => each.id === PCI.id);
  const inForce = named.some((each) => each.isBase) ? named : [...defaultBase, ...named];
  return inForce.flatMap((each) => each.limits);
}
