import {
  type AlsoMeasured,
  type InspectionStage,
  isInspectedAt,
  valuesOf,
} from '@castbook/contracts';
import {
  type DimensionRuleId,
  isHarped,
  type Length,
  type ToleranceItem,
  tolerancesAt,
} from '@castbook/engine';
import type { PourFile } from '../core';
import { linePiece, pieceLimits, revisedViewsOf } from '../pours';
import { type Mark, type MarkData, memberOfMark, sectionFrom } from '../projects';
import type { DimensionItem } from './dimension-item';
import { featureItemsOf, needsListedFeature } from './feature-items';
import { slipItemsOf } from './slip-items';

export type { DimensionItem };

const MAIN_DIMENSIONS: DimensionRuleId[] = ['product.length', 'product.width', 'product.depth'];

/** The rule behind each thing that a mark can ask to have measured on every piece. */
export const ALSO_MEASURED_RULES: Record<AlsoMeasured, DimensionRuleId> = {
  squareness: 'product.end-squareness-horizontal',
  diagonals: 'product.diagonal-difference',
  bow: 'product.bow',
  warp: 'product.warp',
  flangeThickness: 'product.flange-depth',
  stemSpacing: 'product.stem-spacing',
};

function requiredRulesOf({ alsoMeasured, riser, tread }: MarkData): DimensionRuleId[] {
  const asked = (Object.keys(ALSO_MEASURED_RULES) as AlsoMeasured[]).filter(
    (name) => alsoMeasured?.[name],
  );
  const rules = [...MAIN_DIMENSIONS, ...asked.map((name) => ALSO_MEASURED_RULES[name])];
  if (riser) rules.push('product.riser-height', 'product.step-difference');
  if (tread) rules.push('product.tread-depth', 'product.step-difference');
  return rules;
}

/** Figures from the drawings that the mark holds beside its section's sizes. */
function drawnFiguresOf(mark: MarkData): Partial<Record<DimensionRuleId, Length>> {
  return {
    'product.stem-spacing': mark.section.stemSpacing?.value,
    'product.riser-height': mark.riser?.value,
    'product.tread-depth': mark.tread?.value,
  };
}

/** One line for each row of straight strands, and one for any other strand or direction. */
function strandRows(item: ToleranceItem, mark: Mark): ToleranceItem[] {
  const strands = valuesOf(mark.data.strands);
  if (strands.length === 0) return [];
  const heights: Length[] = strands.filter((strand) => !isHarped(strand)).map(({ y }) => y);
  const rows = [...new Set(heights)].sort((a, b) => a - b);
  const byRow = rows.map((nominal, index) => {
    return { ...item, place: `Row ${index + 1}, above the soffit`, nominal };
  });
  return [...byRow, item];
}

function itemsOfMark(file: PourFile, pieceId: string, stage: InspectionStage): DimensionItem[] {
  const { mark } = linePiece(file, pieceId);
  const section = sectionFrom(mark.data.section);
  const limits = pieceLimits(file, pieceId);
  const limited = tolerancesAt(stage, memberOfMark(mark.data), limits, section).filter(({ id }) =>
    isInspectedAt(stage, id),
  );
  const required = stage === 'release' ? requiredRulesOf(mark.data) : [];
  const drawn = drawnFiguresOf(mark.data);
  const ofThePiece = limited
    .filter(({ id }) => !needsListedFeature(id))
    .flatMap((item) => (item.id === 'product.strand-position' ? strandRows(item, mark) : item))
    .map((item) => ({
      ...item,
      nominal: item.nominal ?? drawn[item.id],
      isRequired: required.includes(item.id),
    }));
  return [...ofThePiece, ...featureItemsOf(mark.data, limited, stage)];
}

/** A cast piece must meet a revision too, so whatever the revision adds can be measured. */
function withRevision(own: DimensionItem[], revised: DimensionItem[]): DimensionItem[] {
  const isSame = (a: DimensionItem, b: DimensionItem): boolean =>
    a.id === b.id && a.place === b.place;
  const kept = own.map((item) => {
    const other = revised.find((each) => isSame(each, item));
    if (!other?.isRequired) return item;
    return { ...item, nominal: item.nominal ?? other.nominal, isRequired: true };
  });
  const added = revised.filter((item) => item.feature && !own.some((each) => isSame(each, item)));
  return [...kept, ...added];
}

/** What the piece's specifications limit at a stage, with the nominal sizes that its mark gives. */
export function dimensionItemsOf(
  file: PourFile,
  pieceId: string,
  stage: InspectionStage,
): DimensionItem[] {
  const own = itemsOfMark(file, pieceId, stage);
  if (stage !== 'release') return own;
  const revised = revisedViewsOf(file, pieceId).flatMap((view) =>
    itemsOfMark(view, pieceId, stage),
  );
  return [...withRevision(own, revised), ...slipItemsOf(file, pieceId)];
}

/** The line that a reading belongs to. A rule's one optional line takes any part that is named. */
export function itemFor(
  items: DimensionItem[],
  { rule, part }: { rule: DimensionRuleId; part?: string },
): DimensionItem | undefined {
  const ofRule = items.filter(({ id }) => id === rule);
  const [only] = ofRule;
  if (ofRule.length === 1 && !only?.place && !only?.isRequired) return only;
  return ofRule.find(({ place }) => place === part);
}
