import type { Instant } from '@castbook/engine';
import {
  asOf,
  Definitions,
  rememberedByName,
  type Definition,
  type PourFile,
  type RecordOf,
} from '../core';
import { mixKind } from '../plant';
import { markKind, projectKind } from '../projects';
import { confirmationKind, overrideKind } from '../specifications';
import { basisTimeOf } from './cast';
import { withLimitsGivenLater } from './given-later';
import { RULING } from './names';

/** Later than any record, so that what stood then is what stands today. */
export const TODAY: Instant = '9999';

/** A piece must meet a revision of these too. Any other revision is for later pours. */
const REVISED_WITH_THE_PIECE = [markKind.name, projectKind.name, overrideKind.name];

/** These are only names, which follow the present. */
export const NAMING_FIELDS = ['name', 'code', 'owner', 'retired'];

export function lastRulingOn(file: PourFile, pieceId: string): RecordOf<typeof RULING> | undefined {
  return file.whole.ever(RULING).findLast(({ body }) => body.data.pieceId === pieceId);
}

/** The time whose mark, project and plan a piece is judged by. */
export function standardTimeOf(file: PourFile, piece: { id: string; markId: string }): Instant {
  if (file.standard?.markId === piece.markId) return file.standard.at;
  const ruling = lastRulingOn(file, piece.id);
  if (ruling?.body.data.applies === 'revision') return ruling.receivedAt;
  return basisTimeOf(file) ?? TODAY;
}

function withPresentNames(then: Definition, now: Definition): Definition {
  if (![markKind.name, projectKind.name, mixKind.name].includes(now.kind)) return then;
  const present = now.data as Record<string, unknown>;
  const names = NAMING_FIELDS.filter((field) => field in present).map((field) => [
    field,
    present[field],
  ]);
  return { ...then, data: { ...(then.data as object), ...Object.fromEntries(names) } };
}

function asItStood(now: Definition, basisAt: Instant, standardAt: Instant): Definition[] {
  if (now.kind === confirmationKind.name) return [now];
  const at = REVISED_WITH_THE_PIECE.includes(now.kind) ? standardAt : basisAt;
  let then = asOf(now, at) ?? asOf(now, standardAt);
  if (!then && now.kind === overrideKind.name) return [];
  // It was made after the pour, as a mark is whose piece is added when a placing is taken back.
  then ??= asOf(now, now.versions?.[0]?.receivedAt ?? TODAY) ?? now;
  return then === now ? [now] : [withLimitsGivenLater(withPresentNames(then, now), now)];
}

const knownBases = rememberedByName<Definitions, Definitions>();

/** The definitions that cast pieces are judged by. Until the placing, they are today's. */
export function basisOf(file: PourFile, standardAt?: Instant): Definitions {
  const basisAt = basisTimeOf(file);
  const { definitions } = file;
  if (!basisAt) return definitions;
  return knownBases(definitions, `${basisAt} ${standardAt ?? basisAt}`, () => {
    const then = definitions.list.flatMap((each) =>
      asItStood(each, basisAt, standardAt ?? basisAt),
    );
    const isSame =
      then.length === definitions.list.length &&
      then.every((each) => definitions.withId(each.id) === each);
    return isSame ? definitions : new Definitions(then);
  });
}
