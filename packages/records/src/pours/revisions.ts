import { Problem, RULING_NAMES } from '@castbook/contracts';
import type { Instant } from '@castbook/engine';
import { canonicalJson } from '@castbook/ledger';
import { type Definition, type PourFile, pourKind, rememberedByName, type Standard } from '../core';
import { markKind, projectKind, SHOP_DRAWING } from '../projects';
import { overridesOf, ownSpecificationKind } from '../specifications';
import { castPlanOf, planAt } from './as-cast';
import { basisOf, lastRulingOn, NAMING_FIELDS, TODAY } from './basis';
import { basisTimeOf } from './cast';
import { lineOf, linePiece, type LinePiece } from './line';
import { shipmentOf } from './milestones';
import { RULING } from './names';
import type { PourPlan } from './plan';

function demandsOf({ data }: Definition): unknown {
  return Object.entries(data as object)
    .filter(([field]) => !NAMING_FIELDS.includes(field) && field !== SHOP_DRAWING)
    .sort();
}

const knownDemands = rememberedByName<PourFile, string>();

/** All that a revision can ask of a piece, as text, so that two states can be compared. */
function demandsAt(
  file: PourFile,
  { mark, project }: LinePiece,
  at: Instant,
  plan: PourPlan,
): string {
  const mixes = [plan.mixId, plan.faceMixId ?? ''];
  const ofPlan = [...mixes, plan.bedId, Boolean(plan.ambientCure), Boolean(plan.newLayout)];
  return knownDemands(file, [mark.id, at, ...ofPlan].join(), () => {
    const basis = basisOf(file, at);
    const overrides = overridesOf(project.id, basis).map(({ recordId }) => recordId);
    const defined = [basis.get(markKind, mark.id), basis.get(projectKind, project.id)];
    return canonicalJson([defined.map(demandsOf), overrides, ofPlan]);
  });
}

/** What else a cast piece is measured against, beside what it is judged by. */
export interface OtherStandards {
  /** A revision that it must meet too. */
  revision?: Standard;
  /** What an engineer has ruled that it need not meet. */
  ruledOut?: Standard;
  /** The published limits, where its own are the plant's copy or an override. */
  published?: Standard;
}

export function otherStandardsOf(file: PourFile, pieceId: string): OtherStandards {
  const basisAt = basisTimeOf(file);
  if (!basisAt) return {};
  const piece = linePiece(file, pieceId);
  const { mark, project, standardAt } = piece;
  const demands = (at: Instant): string => demandsAt(file, piece, at, planAt(file, at));
  const own = demandsAt(file, piece, standardAt, castPlanOf(file));
  const unlessOwn = (at: Instant): Standard | undefined =>
    demands(at) === own ? undefined : { markId: mark.id, at };

  // By the time that it was received, so that dating a shipment back escapes no revision.
  const shipment = shipmentOf(file.whole, pieceId);
  const shippedAt = shipment && file.whole.versionsOf(shipment)[0]?.receivedAt;
  const latest = [shippedAt ?? TODAY, standardAt].sort().at(-1) ?? TODAY;
  const ruling = lastRulingOn(file, pieceId);
  const keepsBasis =
    ruling?.body.data.applies === 'basis' &&
    (latest <= ruling.receivedAt || demands(ruling.receivedAt) === demands(latest));

  const basis = basisOf(file, standardAt);
  const hasOwnLimits =
    overridesOf(project.id, basis).length > 0 ||
    [project.data.base, ...project.data.agencies].some((id) =>
      basis.find(ownSpecificationKind, id),
    );
  return {
    revision: keepsBasis ? undefined : unlessOwn(latest),
    ruledOut: unlessOwn(keepsBasis ? latest : basisAt),
    published: hasOwnLimits ? { markId: mark.id, at: standardAt, isPublished: true } : undefined,
  };
}

const knownViews = rememberedByName<PourFile, PourFile>();

export function heldTo(file: PourFile, standard: Standard): PourFile {
  return knownViews(file, JSON.stringify(standard), () => file.but({ standard }));
}

/** The file as each revision would have it that a piece, or with none given any piece, must meet. */
export function revisedViewsOf(file: PourFile, pieceId?: string): PourFile[] {
  if (file.standard || !basisTimeOf(file)) return [];
  const pieces = lineOf(file).filter(({ id }) =>
    pieceId ? id === pieceId : !shipmentOf(file, id),
  );
  const revisions = pieces.flatMap(({ id }) => otherStandardsOf(file, id).revision ?? []);
  return [...new Set(revisions.map((revision) => heldTo(file, revision)))];
}

/** A ruling covers the revisions that came before it. A later one must be met again. */
export const rulingKind = pourKind({
  ...RULING,
  route: 'rulings',
  permission: 'decide',
  step: 'piece',
  final: true,
  timeless: true,
  label: ({ applies }) => `${RULING_NAMES[applies]} applies`,
  admit({ data }, file) {
    const { revision, ruledOut } = otherStandardsOf(file, data.pieceId);
    if (revision ?? ruledOut) return;
    const message = 'Nothing that this piece was cast to has been revised since.';
    throw new Problem('conflict', message, { field: 'pieceId' });
  },
});
