import { packReadings } from '../../src';
import type { Author, Staff } from './staff';

const HOUR = 3_600_000;

/** A synthetic heat cure that every built-in specification accepts: °F by hours since placing. */
export function goodCure(hours: number): number {
  return Math.min(72 + Math.max(0, hours - 4) * 18, 140);
}

/** Records a curve, read every ten minutes from `from` to `to`. Gives the receipt. */
export async function logCure(
  technician: Author,
  pourId: string,
  { from, to, curve = goodCure, channels = ['Live end'], placement = 'concrete' }: any,
) {
  const times: number[] = [];
  for (let at = Date.parse(from); at < Date.parse(to); at += HOUR / 6) times.push(at);
  times.push(Date.parse(to));
  const values = times.map((at) => Math.round(curve((at - Date.parse(from)) / HOUR) * 10) / 10);
  const bytes = Buffer.from(JSON.stringify(packReadings('F', times, values)));
  const hash = await technician.attach(bytes);
  const logged = channels.map((channel: string) => ({ channel, placement, readings: hash }));
  const data = { source: 'logger', channels: logged };
  return technician.record('cure-log', data, { pourId, measuredAt: to });
}

/** Gives a placed pour a passing cure, from its placing until `at`. */
export async function cureWell(
  { technician }: Staff,
  pourId: string,
  at = new Date().toISOString(),
) {
  const { records } = await technician.file(pourId);
  const from = records.findLast(({ kind }) => kind === 'placing')!.measuredAt;
  const channels = ['Live end', 'Second quarter', 'Third quarter', 'Dead end'];
  return logCure(technician, pourId, { from, to: at, channels });
}
