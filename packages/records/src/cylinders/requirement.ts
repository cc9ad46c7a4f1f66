import type { BreakPurpose } from '@castbook/contracts';
import {
  isMetricUnit,
  Refusal,
  USUAL_DESIGN_AGE,
  type Duration,
  type Limit,
  type StrengthTestInput,
} from '@castbook/engine';
import type { PourFile } from '../core';
import { lineOf, projectLimits } from '../pours';

export interface StrengthRequirement extends Pick<StrengthTestInput, 'required' | 'requiredInMpa'> {
  /** The earliest among the marks. */
  designAge: Duration;
  limits: Limit[];
}

/** The greatest strength that a project's marks on this pour ask for, and the project's limits. */
export function strengthRequirement(
  file: PourFile,
  projectId: string,
  purpose: BreakPurpose,
): StrengthRequirement {
  const field = purpose === 'release' ? 'releaseStrength' : 'designStrength';
  const pieces = lineOf(file)
    .filter((piece) => piece.project.id === projectId)
    .sort((a, b) => b.mark.data[field].value - a.mark.data[field].value);
  const [strongest] = pieces;
  if (!strongest) throw new Refusal('projectId', 'This project has no piece on this pour.');
  const { value, unit } = strongest.mark.data[field];
  const limits = projectLimits(file, projectId);
  const ages = pieces.map(({ mark }) => mark.data.designAge?.value ?? USUAL_DESIGN_AGE);
  const designAge = Math.min(...ages) as Duration;
  return { designAge, required: value, requiredInMpa: isMetricUnit(unit), limits };
}
