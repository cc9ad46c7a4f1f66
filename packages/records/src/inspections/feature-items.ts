import type { InspectionStage, MarkFeature } from '@castbook/contracts';
import { type DimensionRuleId, type Length, quantity, type ToleranceItem } from '@castbook/engine';
import type { MarkData } from '../projects';
import type { DimensionItem } from './dimension-item';

interface Measurement {
  id: DimensionRuleId;
  /** The feature's figure that it is compared with. With none, the departure itself is read. */
  of?: 'along' | 'across' | 'length' | 'width';
  /** It can be seen, so it is measured only where it looks wrong. */
  isOptional?: boolean;
}

function position(id: DimensionRuleId): Measurement[] {
  return [
    { id, of: 'along' },
    { id, of: 'across' },
  ];
}

const MEASUREMENTS: Record<MarkFeature['type'], Measurement[]> = {
  plate: [...position('product.plate-position'), { id: 'product.plate-flush', isOptional: true }],
  'bearing-plate': [
    ...position('product.bearing-plate-position'),
    { id: 'product.bearing-plate-flush' },
  ],
  insert: position('product.insert-position'),
  opening: [
    ...position('product.opening-position'),
    { id: 'product.opening-size', of: 'length' },
    { id: 'product.opening-size', of: 'width' },
  ],
  haunch: [{ id: 'product.haunch-elevation', of: 'along' }],
};

const FEATURE_RULES = new Set(
  Object.values(MEASUREMENTS).flatMap((all) => all.map(({ id }) => id)),
);

export function isFeatureRule(id: DimensionRuleId): boolean {
  return FEATURE_RULES.has(id);
}

/** A girder's inserts are many and seldom listed, so that rule always has a line for any insert. */
export function needsListedFeature(id: DimensionRuleId): boolean {
  return isFeatureRule(id) && id !== 'product.insert-position';
}

function nominalOf(feature: MarkFeature, { of }: Measurement): Length | undefined {
  return of ? feature[of]?.value : quantity(0, 'in');
}

/** The lines for what a mark lists, out of the rules that are `limited` at this stage. */
export function featureItemsOf(
  mark: MarkData,
  limited: ToleranceItem[],
  stage: InspectionStage,
): DimensionItem[] {
  return (mark.features ?? []).flatMap((feature) =>
    MEASUREMENTS[feature.type].flatMap((measurement): DimensionItem[] => {
      const item = limited.find(({ id }) => id === measurement.id);
      const nominal = nominalOf(feature, measurement);
      if (!item || nominal === undefined) return [];
      const place = [feature.name, measurement.of].filter(Boolean).join(', ');
      // Hardware can move as the concrete goes in, so a pass in the form does not stand for this.
      const isRequired = stage === 'release' && !feature.spotCheck && !measurement.isOptional;
      return [{ ...item, place, nominal, isRequired, feature: feature.name }];
    }),
  );
}
