import { asBuiltChapter } from './as-built/limits';
import { camberChapter } from './camber/limits';
import { curingChapter } from './curing/limits';
import { freshConcreteChapter } from './fresh-concrete/limits';
import {
  BASE_SPECIFICATION_IDS,
  SPECIFICATION_IDS,
  SPECIFICATION_NAMES,
  type Chapter,
  type Limit,
  type Rule,
  type Specification,
  type SpecificationId,
} from './limits';
import { strengthChapter } from './strength/limits';
import { stressingChapter } from './stressing/limits';
import { tolerancesChapter } from './tolerances/limits';

/** In the order of a pour's day. */
export const CHAPTERS: Chapter[] = [
  stressingChapter,
  freshConcreteChapter,
  curingChapter,
  strengthChapter,
  camberChapter,
  tolerancesChapter,
  asBuiltChapter,
];

export const RULES: ReadonlyMap<string, Rule> = new Map(
  CHAPTERS.flatMap((chapter) => chapter.rules).map((rule) => [rule.id, rule]),
);

/** Raise this whenever a built-in limit changes. */
const BUILT_IN_VERSION = 2;

function assemble(id: SpecificationId): Specification {
  const name = SPECIFICATION_NAMES[id];
  const stated = CHAPTERS.flatMap((chapter) => chapter.limits[id] ?? []);
  return {
    id,
    name,
    version: BUILT_IN_VERSION,
    isBase: BASE_SPECIFICATION_IDS.some((base) => base === id),
    limits: stated.map((limit) => ({ ...limit, specification: name })),
  };
}

export const BUILT_IN_SPECIFICATIONS: Specification[] = SPECIFICATION_IDS.map(assemble);

/** The limits of the named built-in specifications, on the default base if none is named. */
export function builtInLimits(ids: readonly SpecificationId[] = []): Limit[] {
  const named = BUILT_IN_SPECIFICATIONS.filter((each) => ids.some((id) => id === each.id));
  const defaultBase = BUILT_IN_SPECIFICATIONS.filter((each) => each.id === 'pci');
  const inForce = named.some((each) => each.isBase) ? named : [...defaultBase, ...named];
  return inForce.flatMap((each) => each.limits);
}
