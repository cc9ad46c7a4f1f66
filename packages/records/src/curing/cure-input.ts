import { valuesOf } from '@castbook/contracts';
import type { CureInput, Instant } from '@castbook/engine';
import type { PourFile } from '../core';
import { releaseStrengthAt } from '../cylinders';
import { bedOf, castPlanOf, mixesOf, mixOf, placedAt, releasedAt } from '../pours';
import { channelKey, cureChannelsOf, readingsOf } from './channels';
import { heatStartKind } from './heat-start';
import { measuredSetOf, presetTimeOf } from './initial-set';
import { pulledOutKind } from './kinds';

/** When a channel's sensor came out, by its own entry or else by the one for every sensor. */
export function pulledOutAt(file: PourFile, channel?: string): Instant | undefined {
  const entries = file.current(pulledOutKind);
  const of = (name?: string): Instant | undefined =>
    entries.findLast(({ body }) => body.data.channel?.toLowerCase() === name)?.measuredAt;
  return of(channel?.toLowerCase()) ?? of(undefined);
}

/**
 * All that a cure is judged by, but with no readings in its channels: what a record keeps.
 * With `until`, it is the cure as if it were released then. Undefined before placing.
 */
export function cureOutlineOf(file: PourFile, until?: Instant): CureInput | undefined {
  const placed = placedAt(file);
  if (!placed || (until && until < placed)) return undefined;
  // The placing may have been corrected to after one of these, which then says nothing.
  const sincePlacing = (at?: Instant): Instant | undefined => (at && at >= placed ? at : undefined);
  const inTime = (at?: Instant): Instant | undefined =>
    at && until && at > until ? undefined : sincePlacing(at);
  const mix = mixOf(file).data;

  return {
    placedAt: placed,
    releasedAt: until ?? sincePlacing(releasedAt(file)),
    initialSetAt: sincePlacing(measuredSetOf(file)),
    presetTime: presetTimeOf(file),
    heatStartedAt: sincePlacing(file.latest(heatStartKind)?.measuredAt),
    releaseStrengthAt: inTime(releaseStrengthAt(file)),
    heatCure: !castPlanOf(file).ambientCure,
    ettringiteProtected: mixesOf(file).every(({ data }) => data.ettringiteProtected),
    bedLength: bedOf(file).data.length.value,
    maturity: mix.maturity && valuesOf(mix.maturity),
    channels: cureChannelsOf(file).map(({ name, placement }) => ({
      name,
      placement,
      pulledOutAt: inTime(pulledOutAt(file, name)),
      readings: [],
    })),
  };
}

/** Fills an outline's channels with the readings that the file holds. */
export function withCureReadings(outline: CureInput, file: PourFile): CureInput {
  const sources = new Map(
    cureChannelsOf(file).map((each) => [channelKey(each.name, each.placement), each]),
  );
  const channels = outline.channels.map((channel) => {
    const found = sources.get(channelKey(channel.name, channel.placement ?? 'concrete'));
    return { ...channel, readings: found ? readingsOf(file, found) : [] };
  });
  return { ...outline, channels };
}
