import type { Area, Force, Inertia, Length } from '../quantities';
import { Refusal } from '../refusal';
import type { Worksheet } from '../verdicts';

export interface StressedSection {
  area: Area;
  inertia: Inertia;
  /** Above the soffit. */
  centroid: Length;
  depth: Length;
}

export interface PrestressedSection {
  section: StressedSection;
  force: Force;
  /** Below the centroid. */
  eccentricity: Length;
}

function refuseImpossible({ section, eccentricity }: PrestressedSection): void {
  if (section.centroid >= section.depth) {
    throw new Refusal('section.centroid', 'The centroid must lie below the top of the section.');
  }
  const height = section.centroid - eccentricity;
  if (height <= 0 || height >= section.depth) {
    throw new Refusal('eccentricity', 'This puts the strands outside the section.');
  }
}

/** Compression is positive, and so is a sagging moment. */
export function writeFibreStresses(
  given: PrestressedSection,
  moment: number,
  sheet: Worksheet,
): { top: number; bottom: number } {
  refuseImpossible(given);
  const { section, force, eccentricity } = given;
  sheet.write(section.area, { label: 'Area, A', unit: 'in2' });
  sheet.write(section.inertia, { label: 'Moment of inertia, I', unit: 'in4' });
  sheet.write(force, { label: 'Prestress force, P', unit: 'kip' });
  sheet.write(eccentricity, { label: 'Eccentricity, e', unit: 'in' });
  const toBottom = sheet.write(section.centroid, { label: 'Centroid to bottom, yb', unit: 'in' });
  const toTop = sheet.write(section.depth - toBottom, { label: 'Centroid to top, yt', unit: 'in' });

  const axial = force / section.area;
  const bending = (force * eccentricity - moment) / section.inertia;
  return {
    top: sheet.write(axial - bending * toTop, {
      label: 'Stress at the top, ft',
      formula: 'P/A − (Pe − M) yt / I',
      unit: 'ksi',
      as: 'topStress',
    }),
    bottom: sheet.write(axial + bending * toBottom, {
      label: 'Stress at the bottom, fb',
      formula: 'P/A + (Pe − M) yb / I',
      unit: 'ksi',
      as: 'bottomStress',
    }),
  };
}
