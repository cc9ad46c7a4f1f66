import { type ChannelAssignment, notFound } from '@castbook/contracts';
import { type CureSpan, formatInstant, HOUR_MS, instantOf, Refusal } from '@castbook/engine';
import type { LoggerChannel } from '@castbook/readers';
import { channelKey, cureLogKind, planOf, type PourFile } from '@castbook/records';
import type { LedgerTransaction } from '../../../ledger/ledger-transaction';
import { nextPlacing, nextPlacingOnBed, windowOf } from './pour-windows';
import { spanOfChannels } from './preview';
import type { ReadFile } from './read.worker';

/** One channel of the file, for one pour. */
export interface Share extends Omit<ChannelAssignment, 'pourIds'> {
  source: LoggerChannel;
  window: CureSpan;
}

export interface PourShares {
  file: PourFile;
  shares: Share[];
}

/** A logger that ran this much longer than a cure may have lain in another pour. */
const SPARE_MS = 6 * HOUR_MS;
/** Stands in for the end of a cure that is not recorded yet. A bed is turned over every day. */
const OVERNIGHT_MS = 24 * HOUR_MS;

function refuseDoubles({ file, shares }: PourShares, hash: string): void {
  const pour = `pour ${planOf(file).name}`;
  const keys = new Set(shares.map(({ channel, placement }) => channelKey(channel, placement)));
  if (keys.size < shares.length) {
    throw new Refusal('channels', `Two channels for ${pour} have one name. Give each its own.`);
  }
  if (new Set(shares.map(({ column }) => column)).size < shares.length) {
    throw new Refusal('channels', `One channel is given to ${pour} twice.`);
  }
  const earlier = file
    .current(cureLogKind)
    .flatMap(({ body: { data } }) => (data.originalHash === hash ? data.channels : []));
  for (const { column, channel, placement, source } of shares) {
    const before = earlier.find((each) => each.column === column);
    if (!before || channelKey(before.channel, before.placement) === channelKey(channel, placement))
      continue;
    const advice = 'To change how it is named or placed, correct that entry.';
    throw new Refusal(
      'channels',
      `${source.name} is on ${pour} already, as ${before.channel}. ${advice}`,
    );
  }
}

export function nothingInWindow({ file, shares }: PourShares): Refusal {
  const when = (at: number): string => formatInstant(instantOf(at), file.plant.timeZone);
  const { from, to } = spanOfChannels(shares.map(({ source }) => source));
  const cure = `the cure of pour ${planOf(file).name}, which began ${when(shares[0]?.window.from ?? 0)}`;
  return new Refusal(
    'channels',
    `These readings run from ${when(from)} to ${when(to)}. None is from ${cure}.`,
  );
}

/** Locks the pours, always in one order, and works out which hours of which channel each gets. */
export async function planImport(
  ledger: LedgerTransaction,
  read: ReadFile,
  assignments: ChannelAssignment[],
): Promise<PourShares[]> {
  const plan = new Map<string, PourShares>();
  const everyPourId = [...new Set(assignments.flatMap(({ pourIds }) => pourIds))].sort();
  await ledger.lock(everyPourId);
  const nextOnBed = new Map<string, string | undefined>();
  for (const pourId of everyPourId) {
    const file = await ledger.file(pourId);
    if (file.records.length === 0) throw notFound('pour');
    plan.set(pourId, { file, shares: [] });
    nextOnBed.set(pourId, await nextPlacingOnBed(ledger.db, file));
  }

  for (const [index, { pourIds, ...use }] of assignments.entries()) {
    const source = read.channels[use.column];
    if (!source) throw new Refusal(`channels.${index}.column`, 'The file has no such channel.');
    const pours = [...new Set(pourIds)].flatMap((id) => plan.get(id) ?? []);
    const files = pours.map(({ file }) => file);
    for (const { file, shares } of pours) {
      const window = windowOf(file, use.channel, nextPlacing(file, nextOnBed.get(file.id), files));
      if (!window)
        throw new Refusal('channels', `Record when pour ${planOf(file).name} was placed first.`);
      shares.push({ ...use, source, window });
    }
  }
  plan.forEach((pour) => refuseDoubles(pour, read.hash));
  return [...plan.values()];
}

/** True when the file can hold nothing of another pour, so that inspectors may have it whole. */
export function isOnePoursFile(read: ReadFile, [pour, ...others]: PourShares[]): boolean {
  if (!pour || others.length > 0 || pour.shares.length < read.channels.length) return false;
  return pour.shares.every(({ source, window }) => {
    const { from, to } = spanOfChannels([source]);
    const latest = Number.isFinite(window.to) ? window.to + SPARE_MS : window.from + OVERNIGHT_MS;
    return from >= window.from - SPARE_MS && to <= latest;
  });
}
