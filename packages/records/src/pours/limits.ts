import { builtInLimits, type Limit } from '@castbook/engine';
import { remembered, type Definitions, type PourFile } from '../core';
import type { Project } from '../projects';
import { limitsInForce, sharedLimits } from '../specifications';
import { linePiece, projectsOf } from './line';

const knownLimits = remembered<Definitions, Map<string, Limit[]>>(() => new Map());

function limitsOfAll(projects: Project[], definitions: Definitions): Limit[] {
  const known = knownLimits(definitions);
  const key = projects.map((project) => project.id).join();
  let limits = known.get(key);
  if (!limits) {
    limits = sharedLimits(projects.map((project) => limitsInForce(project, definitions)));
    known.set(key, limits);
  }
  return limits;
}

/** What a pour shares must satisfy every project on it, so one's override loosens no other's. */
export function pourLimits(file: PourFile): Limit[] {
  const projects = projectsOf(file);
  return projects.length > 0 ? limitsOfAll(projects, file.definitions) : builtInLimits();
}

export function pieceLimits(file: PourFile, pieceId: string): Limit[] {
  return limitsOfAll([linePiece(file, pieceId).project], file.definitions);
}
