import { addHours, HOUR_MS, type Instant, MINUTE_MS } from '@castbook/engine';
import {
  cureLogKind,
  detensioningKind,
  isPretensioned,
  packReadings,
  releaseKind,
} from '@castbook/records';
import { cureTemperature } from '../concrete-model';
import type { Desk, Step } from '../desk';
import { scatter, toNearest } from '../scatter';
import type { SamplePour } from '../schedule';
import { CHANNELS, sensorName } from '../script/plant';

/** Hours from release at which the logger is read out. */
export const LOGGED_AT = -0.4;
const INTERVAL_MS = 10 * MINUTE_MS;
const MINUTES_TO_CUT = 25;

/** The far end of the bed gets its steam later, and less of it. */
function sensed(pour: SamplePour, channel: number, hours: number): number {
  const temperature = cureTemperature(pour, Math.max(0, hours - 0.25 * channel));
  const heated = Math.max(0, temperature - 80) / 65;
  const valveCycle = 0.7 * heated * Math.sin(hours * 4 + channel + pour.seed);
  const noise = 0.3 * scatter('sensor', pour.seed, channel, hours);
  return toNearest(temperature - 5 * channel * heated + valveCycle + noise, 0.1);
}

async function uploadLog(desk: Desk, pour: SamplePour): Promise<void> {
  const start = Date.parse(pour.placedAt);
  const times: number[] = [];
  for (let at = start; at <= Date.parse(desk.now); at += INTERVAL_MS) times.push(at);

  const channels = [];
  for (const [index, channel] of CHANNELS.entries()) {
    const values = times.map((at) => sensed(pour, index, (at - start) / HOUR_MS));
    const readings = await desk.attach(packReadings('F', times, values));
    const sensorId = desk.idOf(sensorName(pour.bed, channel));
    channels.push({ channel, placement: 'concrete', sensorId, readings });
  }
  await desk.add(cureLogKind, { source: 'logger', channels });
}

async function release(desk: Desk): Promise<void> {
  await desk.add(releaseKind, {}, { minutesAgo: MINUTES_TO_CUT });
  if (!isPretensioned(await desk.file())) return;
  await desk.add(detensioningKind, {
    method: 'flame',
    outcome: 'in-sequence',
    restraintsFreed: true,
  });
}

export function curingSteps(pour: SamplePour, now: Instant): Step[] {
  const usually = addHours(pour.releasedAt, LOGGED_AT);
  const isCuring = pour.placedAt < now && now < usually;
  return [
    { at: isCuring ? now : usually, work: (desk) => uploadLog(desk, pour) },
    { at: addHours(pour.releasedAt, MINUTES_TO_CUT / 60), work: release },
  ];
}
