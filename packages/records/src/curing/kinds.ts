import {
  cureLogSchema,
  cureReadingSchema,
  initialSetSchema,
  type LiveSensor,
  liveSensorSchema,
  type PackedReadings,
  pulledOutSchema,
  setAcceptanceSchema,
} from '@castbook/contracts';
import {
  CURING_RULES,
  formatNumber,
  hoursBetween,
  type Instant,
  LimitBook,
  MINUTE_MS,
  Refusal,
  say,
} from '@castbook/engine';
import { type PlantRecord, type PourFile, pourKind, type Submission } from '../core';
import { placedAt, pourLimits } from '../pours';
import { isPackedReadings, lastTimeIn } from './packed-readings';

/** How far a sensor's clock may run ahead of the server's. */
export const SENSOR_CLOCK_ALLOWANCE_MS = 5 * MINUTE_MS;

const CURING = { permission: 'measure', step: 'curing' } as const;

export function refuseBeforePlacing({ measuredAt }: Submission, file: PourFile): void {
  const placed = placedAt(file);
  if (placed && measuredAt < placed) {
    throw new Refusal('measuredAt', 'This is before the concrete was placed.');
  }
}

/** A temperature can be checked only until the next reading is due. */
export function isTemperatureFresh(
  { measuredAt }: PlantRecord,
  file: PourFile,
  at: Instant,
): boolean {
  const allowed = new LimitBook(pourLimits(file)).band(CURING_RULES.coverage.id)?.upper?.value;
  return hoursBetween(measuredAt, at) <= (allowed ?? 0);
}

export function packedIn(file: PourFile, hash: string): PackedReadings | undefined {
  return file.bulk[hash] as PackedReadings | undefined;
}

export const cureReadingKind = pourKind({
  ...CURING,
  name: 'cure-reading',
  title: 'Cure temperature',
  route: 'cure-readings',
  schema: cureReadingSchema,
  label: ({ channel }) => channel,
  doubts({ measuredAt }, file) {
    const placed = placedAt(file);
    if (!placed || measuredAt >= placed) return [];
    const question = say`The concrete was placed later, at ${{ at: placed }}, so this reading will not be judged.`;
    return [{ field: 'measuredAt', question }];
  },
  canMeasureAgain: isTemperatureFresh,
});

/** Gives a pour the readings that a sensor sends. Correcting it moves all of them. */
export const liveSensorKind = pourKind({
  ...CURING,
  name: 'live-sensor',
  title: 'Live sensor assigned',
  route: 'live-sensors',
  timeless: true,
  schema: liveSensorSchema,
  label: ({ channel }) => channel,
  slot: ({ sensorId }) => sensorId,
});

export function liveSensorOf(file: PourFile, sensorId?: string): LiveSensor | undefined {
  return file.current(liveSensorKind).find(({ body }) => body.data.sensorId === sensorId)?.body
    .data;
}

/** What one upload, or one batch from live sensors, gave a pour. */
export const cureLogKind = pourKind({
  ...CURING,
  name: 'cure-log',
  title: 'Cure temperatures',
  route: 'cure-logs',
  timeless: true,
  schema: cureLogSchema,
  label({ source, channels }, file) {
    const count = channels.reduce(
      (sum, { readings }) => sum + (packedIn(file, readings)?.values.length ?? 0),
      0,
    );
    return `${formatNumber(count, 0)} from ${source === 'live' ? 'live sensors' : 'a logger file'}`;
  },
  admit({ data, measuredAt }, file) {
    data.channels.forEach(({ readings, sensorId }, index) => {
      if (data.source === 'live' && !liveSensorOf(file, sensorId)) {
        throw new Refusal(`channels.${index}.sensorId`, 'This sensor is not assigned to the pour.');
      }
      const field = `channels.${index}.readings`;
      const packed = file.bulk[readings];
      if (!isPackedReadings(packed)) throw new Refusal(field, 'This is not a set of readings.');
      if (lastTimeIn(packed) > Date.parse(measuredAt) + SENSOR_CLOCK_ALLOWANCE_MS) {
        throw new Refusal(field, "Some readings are in the future. Check the logger's clock.");
      }
    });
  },
});

export const initialSetKind = pourKind({
  ...CURING,
  name: 'initial-set',
  title: 'Initial set',
  route: 'initial-sets',
  schema: initialSetSchema,
  slot: () => 'initial-set',
  admit: refuseBeforePlacing,
});

/** A very early set would excuse heat from the start, so it counts only on an engineer's word. */
export const setAcceptanceKind = pourKind({
  name: 'set-acceptance',
  title: 'Early initial set accepted',
  route: 'set-acceptances',
  permission: 'decide',
  step: 'curing',
  final: true,
  timeless: true,
  schema: setAcceptanceSchema,
  admit({ data }, file) {
    if (file.latest(initialSetKind)?.id === data.initialSetId) return;
    throw new Refusal('initialSetId', "This is not the pour's present time of initial set.");
  },
});

export const pulledOutKind = pourKind({
  ...CURING,
  name: 'sensors-pulled-out',
  title: 'Sensors pulled out',
  route: 'sensors-pulled-out',
  schema: pulledOutSchema,
  label: ({ channel }) => channel,
  slot: ({ channel = '' }) => `channel ${channel.toLowerCase()}`,
  admit: refuseBeforePlacing,
});
