import type { Limit } from '@castbook/engine';
import type { Definition, Definitions } from '../core';
import { specificationsOf } from './specifications-of';

export type SpecifiedProject = Definition<{ base: string; agencies: string[] }>;

/** Every limit that binds a project. Where several set one rule, the engine takes the strictest. */
export function limitsInForce(project: SpecifiedProject, definitions: Definitions): Limit[] {
  const chosen = [project.data.base, ...project.data.agencies];
  return specificationsOf(definitions)
    .filter((specification) => chosen.includes(specification.id))
    .flatMap((specification) => specification.limits);
}
