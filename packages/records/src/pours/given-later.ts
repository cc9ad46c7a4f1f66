import { hasBound, type Instant, type Limit } from '@castbook/engine';
import type { Definition, Definitions, Version } from '../core';
import { mixKind } from '../plant';
import { markKind, type Project } from '../projects';
import {
  assembleOwn,
  limitOfOverride,
  overrideKind,
  ownSpecificationKind,
} from '../specifications';

// A limit that is given where there was none applies at once. The first one given holds, so that
// loosening it afterwards changes no more than loosening any other.

type Fields = Record<string, unknown>;

/** The fields that hold a limit, or that a rule cannot be judged without. */
const LIMIT_FIELDS: Record<string, string[]> = {
  [mixKind.name]: ['ranges', 'presetTime', 'waterPerVolume', 'strengthCurve'],
  [markKind.name]: ['leastShippingCamber', 'greatestShippingCamber'],
};

function isRange(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !('typed' in value) && !('points' in value);
}

function withBlanksFilled(then: Fields, later: Fields, fields: string[]): Fields {
  const filled = { ...then };
  for (const field of fields.filter((each) => later[each] !== undefined)) {
    const [had, given] = [then[field], later[field]];
    const isPartial = isRange(had) && isRange(given);
    filled[field] = isPartial ? withBlanksFilled(had, given, Object.keys(given)) : (had ?? given);
  }
  return filled;
}

/** A mix or a mark as it stood, with the limits that it lacked then and has been given since. */
export function withLimitsGivenLater(then: Definition, now: Definition): Definition {
  const fields = LIMIT_FIELDS[now.kind] ?? [];
  const later = now.versions?.slice(then.versions?.length) ?? [];
  const data = later.reduce(
    (filled, version) => withBlanksFilled(filled, version.data as Fields, fields),
    then.data as Fields,
  );
  return fields.length > 0 ? { ...then, data } : then;
}

function statesAfter<Data>(definition: Definition<Data>, at: Instant): Definition<Data>[] {
  const { since = '', data: only } = definition;
  const states: Pick<Version<Data>, 'receivedAt' | 'data'>[] = definition.versions ?? [
    { receivedAt: since, data: only },
  ];
  return states
    .filter(({ receivedAt }) => receivedAt > at)
    .map(({ data }) => ({ ...definition, data }));
}

/** Those that a project's overrides and the plant's own specifications have set since a time. */
export function limitsGivenAfter(at: Instant, project: Project, today: Definitions): Limit[] {
  const overrides = today.list
    .flatMap(({ id }) => today.find(overrideKind, id) ?? [])
    .filter(({ projectId }) => projectId === project.id)
    .flatMap((override) => statesAfter(override, at))
    .map(limitOfOverride);
  const own = [project.data.base, ...project.data.agencies]
    .flatMap((id) => today.find(ownSpecificationKind, id) ?? [])
    .flatMap((specification) => statesAfter(specification, at))
    .flatMap((specification) => assembleOwn(specification).limits)
    .filter(({ mark }) => mark === 'plant');
  return [...overrides, ...own].filter(hasBound).map((limit) => ({ ...limit, isFallback: true }));
}
