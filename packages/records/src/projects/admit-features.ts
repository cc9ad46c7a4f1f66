import type { FeatureFace, MarkFeature } from '@castbook/contracts';
import { atMost, type Length, Refusal } from '@castbook/engine';
import type { MarkData } from './design-of-mark';
import { sectionFrom } from './section-of-mark';

/** How far it is across one of the piece's long faces. */
export function widthOfFace(mark: MarkData, face: FeatureFace = 'top'): Length {
  const { width, depth } = sectionFrom(mark.section);
  return face === 'left' || face === 'right' ? depth : width;
}

function admitFeature(feature: MarkFeature, mark: MarkData, path: string): void {
  const isOpening = feature.type === 'opening';
  for (const field of ['across', 'length', 'width'] as const) {
    if (isOpening && !feature[field]) throw new Refusal(path + field, 'An opening needs this.');
  }
  // Only an opening is placed by its edge, so that its size adds to its reach.
  const [length, width] = isOpening ? [feature.length, feature.width] : [];
  if (!atMost(feature.along.value + (length?.value ?? 0), mark.length.value)) {
    throw new Refusal(`${path}along`, `${feature.name} would reach past the end of the piece.`);
  }
  const reach = (feature.across?.value ?? 0) + (width?.value ?? 0);
  if (!atMost(reach, widthOfFace(mark, feature.face))) {
    throw new Refusal(`${path}across`, `${feature.name} would reach past the edge of its face.`);
  }
}

export function admitFeatures(mark: MarkData): void {
  const names = new Set<string>();
  mark.features?.forEach((feature, index) => {
    const name = feature.name.toLowerCase();
    if (names.has(name)) {
      const advice = 'Give each its own name, such as P1 left and P1 right.';
      throw new Refusal(`features.${index}.name`, `${feature.name} is listed twice. ${advice}`);
    }
    names.add(name);
    admitFeature(feature, mark, `features.${index}.`);
  });
}
