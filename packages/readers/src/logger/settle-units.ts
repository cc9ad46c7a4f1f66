import { Refusal } from '@castbook/engine';
import { evidenceIn, isEnough, type Reason } from './evidence';
import { leftOutAs } from './left-out';
import type { LeftOut, TemperatureUnit } from './logger-file';
import { mentionedUnitIn, statedUnitIn } from './preamble';
import type { Track } from './track';

/** The tracks that are temperatures. In a long file that shows only once all its rows are read. */
export function siftTracks(tracks: Track[], takeIn: string[], leftOut: LeftOut[]): Track[] {
  return tracks.filter((track) => {
    const own = objectionToTrack(track, tracks);
    const hasNoReadings = own === 'text' || own === 'otherUnit';
    const reason = !hasNoReadings && takeIn.includes(track.label) ? undefined : own;
    const example = track.firstFault ?? String(track.values.view()[0] ?? '');
    if (reason && (track.values.length > 0 || track.otherUnits > 0)) {
      leftOut.push({ ...leftOutAs(track.label, reason, example), canTakeIn: !hasNoReadings });
    }
    return !reason;
  });
}

function objectionToTrack(track: Track, all: Track[]): Reason | undefined {
  if (track.values.length === 0) return 'otherUnit';
  // A column of remarks has no number and no unit. A dead sensor has no number, but has a unit.
  if (!track.unit && track.values.view().every(Number.isNaN)) return 'text';
  if (track.column.evidence === 'unit' || track.column.evidence === 'name') return undefined;

  const evidenceOf = ({ name, unit }: Track) => evidenceIn(name, unit !== undefined);
  const sameColumn = all.filter(({ column }) => column.index === track.column.index);
  return isEnough(evidenceOf(track), sameColumn.map(evidenceOf)) ? undefined : 'unmarked';
}

/** The unit of each track: its own, the preamble's or the user's. */
export function settleUnits(
  tracks: Track[],
  preamble: string[],
  given: TemperatureUnit | undefined,
  warnings: string[],
): Map<Track, TemperatureUnit> {
  const isNamed = ({ name, unit, column }: Track): boolean =>
    column.evidence === 'name' || evidenceIn(name, unit !== undefined) !== 'none';
  // An alarm limit in °F does not show that each of several nameless columns is in °F.
  const mentioned = mentionedUnitIn(preamble);
  const isOneColumn = new Set(tracks.map(({ column }) => column.index)).size === 1;
  const ofSheet = statedUnitIn(preamble);
  const statedFor = (track: Track): TemperatureUnit | undefined =>
    track.unit ?? ofSheet ?? (isOneColumn || isNamed(track) ? mentioned : undefined);

  const open = tracks.filter((track) => !statedFor(track));
  const units = new Map<Track, TemperatureUnit>();
  for (const track of tracks) {
    const unit = statedFor(track) ?? given;
    if (!unit) {
      throw new Refusal('unit', `The file does not say whether ${listed(open)} in °F or °C.`);
    }
    if (given && given !== unit) {
      warnings.push(`The file says that ${listed([track])} in °${unit}, not °${given}.`);
    }
    units.set(track, unit);
  }

  const unproven = tracks.filter((track) => !isNamed(track));
  if (unproven.length > 0 && !isOneColumn) {
    warnings.push(
      `No heading shows that ${listed(unproven)} in degrees. Check that each is a temperature.`,
    );
  }
  return units;
}

const MAX_LISTED = 12;

/** `A is`, `A and B are` */
function listed(tracks: Track[]): string {
  const names = tracks.slice(0, MAX_LISTED).map(({ name, label }) => name || label);
  if (tracks.length > MAX_LISTED) names.push(`${tracks.length - MAX_LISTED} more`);
  return `${new Intl.ListFormat('en-US').format(names)} ${tracks.length === 1 ? 'is' : 'are'}`;
}
