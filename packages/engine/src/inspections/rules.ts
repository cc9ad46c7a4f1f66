import type { Rule } from '../limits';
import type { MeasuringStage, NominalDimension } from '../sections';
import { STRESSING_RULES } from '../stressing/rules';

/**
 * What a measurement is compared with: a size of the piece, its camber, a figure from the
 * drawings (or 0, if the departure is what is measured), or nothing, as for sweep.
 */
export type ComparedWith = NominalDimension | 'length' | 'camber' | 'drawings' | 'nothing';

export interface ToleranceRule extends Rule {
  comparedWith: ComparedWith;
  /** When it is inspected. The first is assumed where no stage is given. */
  stages: MeasuringStage[];
}

const IN_THE_FORM: MeasuringStage[] = ['pre-pour'];
const STRIPPED: MeasuringStage[] = ['release'];
const STRIPPED_AND_FORMED: MeasuringStage[] = ['release', 'pre-pour'];
const FROM_RELEASE_ON: MeasuringStage[] = ['release', 'storage', 'shipping', 'erection'];

type Entry = [title: string, comparedWith: ComparedWith, stages?: MeasuringStage[]];

const PRODUCT_RULES = {
  length: ['Length', 'length', STRIPPED_AND_FORMED],
  width: ['Width', 'width', STRIPPED_AND_FORMED],
  'web-width': ['Web width', 'webWidth'],
  depth: ['Depth', 'depth', STRIPPED_AND_FORMED],
  'flange-depth': ['Flange depth', 'flangeDepth'],
  sweep: ['Sweep', 'nothing', FROM_RELEASE_ON],
  bow: ['Bow', 'nothing'],
  warp: ['Warp', 'nothing'],
  'diagonal-difference': ['Difference of the diagonals', 'nothing', STRIPPED_AND_FORMED],
  'stem-spacing': ['Stem spacing', 'drawings'],
  'riser-height': ['Riser height', 'drawings', STRIPPED_AND_FORMED],
  'tread-depth': ['Tread depth', 'drawings', STRIPPED_AND_FORMED],
  'step-difference': ['Greatest difference between neighboring steps', 'nothing'],
  camber: ['Camber at release', 'camber'],
  'differential-camber': ['Differential camber', 'nothing', ['storage', 'shipping', 'erection']],
  'strand-position': ['Strand position', 'drawings', IN_THE_FORM],
  'bundled-strand-position': ['Position of bundled strands', 'drawings', IN_THE_FORM],
  'harped-strand-position': ['Position of the harped group at the ends', 'drawings', IN_THE_FORM],
  'harp-point': ['Harp point, along the piece', 'drawings', IN_THE_FORM],
  'void-position': ['Void position', 'drawings', IN_THE_FORM],
  'stirrup-spacing': ['Stirrup spacing', 'drawings', IN_THE_FORM],
  cover: ['Cover to mild steel', 'drawings', IN_THE_FORM],
  'stirrup-projection': ['Stirrup projection', 'drawings'],
  'bearing-recess': ['Bearing recess, from the end', 'drawings'],
  'bearing-plane': ['Bearing area, out of plane', 'nothing'],
  'end-squareness-horizontal': ['End squareness, in plan', 'nothing', STRIPPED_AND_FORMED],
  'end-squareness-vertical': ['End squareness, in elevation', 'nothing'],
  smoothness: ['Smoothness in 10 ft', 'nothing'],
  'form-joint-offset': ['Offset at form joints', 'nothing'],
  'insert-position': ['Insert position', 'drawings', STRIPPED_AND_FORMED],
  'plate-position': ['Plate position', 'drawings', STRIPPED_AND_FORMED],
  'plate-flush': ['Plate out of flush, or tipped', 'nothing'],
  'bearing-plate-position': ['Bearing plate position', 'drawings', STRIPPED_AND_FORMED],
  'bearing-plate-flush': ['Bearing plate out of flush, or tipped', 'nothing'],
  'opening-position': ['Opening position', 'drawings', STRIPPED_AND_FORMED],
  'opening-size': ['Opening size', 'drawings', STRIPPED_AND_FORMED],
  'haunch-elevation': ['Haunch bearing elevation', 'drawings', STRIPPED_AND_FORMED],
  'lifting-embed-along': ['Lifting embeds, along the piece', 'drawings'],
  'lifting-embed-across': ['Lifting embeds, across the piece', 'drawings'],
  'weld-plate-along': ['Weld plates, along the piece', 'drawings'],
  'weld-plate-vertical': ['Weld plates, in height', 'drawings'],
} satisfies Record<string, Entry>;

const ERECTION_RULES = {
  'plan-location': ['Plan location from the grid', 'drawings'],
  'plan-location-from-support': ['Plan location from the centerline of the support', 'drawings'],
  'top-elevation': ['Top elevation', 'drawings'],
  'bearing-elevation': ['Bearing elevation', 'drawings'],
  'bearing-haunch-elevation': ['Bearing haunch elevation', 'drawings'],
  'support-elevation': ['Support elevation', 'drawings'],
  'differential-elevation': ['Differential elevation', 'nothing'],
  'differential-top-elevation': ['Top elevation against the neighbor', 'nothing'],
  'differential-bottom-elevation': ['Bottom elevation against the neighbor', 'nothing'],
  plumb: ['Plumb over the height', 'nothing'],
  'plumb-in-10-ft': ['Plumb in any 10 ft', 'nothing'],
  jog: ['Jog between matching edges', 'nothing'],
  'face-jog': ['Jog between matching faces', 'nothing'],
  'nosing-jog': ['Jog between tread nosings', 'nothing'],
  'control-surface-jog': ['Jog at the horizontal control surface', 'nothing'],
  'joint-width': ['Joint width', 'drawings'],
  'end-joint-width': ['Joint width at the end of the piece', 'drawings'],
  'least-joint-width': ['Narrowest joint', 'nothing'],
  'joint-taper': ['Joint taper over the length', 'nothing'],
  'joint-taper-in-10-ft': ['Joint taper in 10 ft', 'nothing'],
  'bearing-length': ['Bearing length', 'drawings'],
  'bearing-width': ['Bearing width', 'drawings'],
  'bearing-pad-setback': ['Setback of a pad from an unarmored edge', 'nothing'],
  'differential-camber': ['Differential camber or bowing, as erected', 'nothing'],
  'differential-sweep': ['Differential sweep, as erected', 'nothing'],
  'opening-height': ['Opening height between spandrels', 'drawings'],
} satisfies Record<string, Entry>;

export type ProductRuleName = keyof typeof PRODUCT_RULES;
export type ErectionRuleName = keyof typeof ERECTION_RULES;
export type ToleranceRuleId = `product.${ProductRuleName}` | `erection.${ErectionRuleName}`;

function rulesOf(
  prefix: string,
  entries: Record<string, Entry>,
  usual: MeasuringStage[],
): ToleranceRule[] {
  return Object.entries(entries).map(([name, [title, comparedWith, stages = usual]]) => {
    return { id: `${prefix}.${name}`, title, unit: 'in', comparedWith, stages };
  });
}

const ALL_RULES = [
  ...rulesOf('product', PRODUCT_RULES, STRIPPED),
  ...rulesOf('erection', ERECTION_RULES, ['erection']),
];

export const TOLERANCE_RULES = Object.fromEntries(
  ALL_RULES.map((rule) => [rule.id, rule]),
) as Record<ToleranceRuleId, ToleranceRule>;

export const SLIP_RULE_ID = STRESSING_RULES.slip.id;

export type DimensionRuleId = ToleranceRuleId | typeof SLIP_RULE_ID;

/** All that an inspection sheet can hold: the tolerances, and the slip of the strands at an end. */
export const DIMENSION_RULES: Record<DimensionRuleId, ToleranceRule> = {
  ...TOLERANCE_RULES,
  [SLIP_RULE_ID]: { ...STRESSING_RULES.slip, comparedWith: 'nothing', stages: STRIPPED },
};

export const TOLERANCE_RULE_NAMES = Object.fromEntries(
  ALL_RULES.map((rule) => [rule.id, rule.title]),
) as Record<ToleranceRuleId, string>;
