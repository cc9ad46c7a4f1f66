import { BUILT_IN_SPECIFICATIONS, hasBound, isAggregateRule, type Limit } from '@castbook/engine';
import type { Definition, Definitions } from '../core';
import { limitOfOverride, overridesOf, underOverrides } from './overrides';
import { ownSpecificationKind } from './own-specifications';
import { specificationsOf } from './specifications-of';

export type SpecifiedProject = Definition<{ base: string; agencies: string[] }>;

/** The limits of a project's or a stockpile's base and agencies, before any override. */
export function specifiedLimits(project: SpecifiedProject, definitions: Definitions): Limit[] {
  const chosen = [project.data.base, ...project.data.agencies];
  return specificationsOf(definitions)
    .filter((specification) => chosen.includes(specification.id))
    .flatMap((specification) => specification.limits);
}

/** Every limit that binds a project. Where several set one rule, the engine takes the strictest. */
export function limitsInForce(project: SpecifiedProject, definitions: Definitions): Limit[] {
  const overrides = overridesOf(project.id, definitions).map(limitOfOverride);
  const specified = specifiedLimits(project, definitions).filter(
    ({ rule }) => !isAggregateRule(rule),
  );
  return [...specified.flatMap((limit) => underOverrides(limit, overrides)), ...overrides];
}

/** The built-in limits that a project's own were copied from. Its own count only where those set none. */
export function publishedLimits(project: SpecifiedProject, definitions: Definitions): Limit[] {
  const originals = [project.data.base, ...project.data.agencies].map(
    (id) => definitions.find(ownSpecificationKind, id)?.data.copyOf ?? id,
  );
  const published = BUILT_IN_SPECIFICATIONS.filter(({ id }) => originals.includes(id));
  const own = limitsInForce(project, definitions).filter(
    ({ mark }) => mark === 'plant' || mark === 'override',
  );
  return [
    ...published.flatMap(({ limits }) => limits),
    ...own.map((limit) => ({ ...limit, isFallback: true })),
  ];
}

function rulesAwaitingLimit(limits: Limit[]): string[] {
  const bounded = new Set(limits.filter(hasBound).map(({ rule }) => rule));
  return limits.map(({ rule }) => rule).filter((rule) => !bounded.has(rule));
}

/**
 * The limits of work that several projects share, from each one's own. An override displaces only
 * its own project's limits, and cannot supply a limit that another project has yet to give.
 */
export function sharedLimits(ofEachProject: Limit[][]): Limit[] {
  const awaited = new Set(ofEachProject.flatMap(rulesAwaitingLimit));
  const all = [...new Set(ofEachProject.flat())];
  return all.filter((limit) => limit.mark !== 'override' || !awaited.has(limit.rule));
}
