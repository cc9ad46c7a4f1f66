import { Refusal } from '@castbook/engine';
import { openSheets } from '../table/open-sheets';
import type { Progress, Sheet } from '../table/sheet';
import { Collector, type Gathering } from './collect';
import { finishChannel } from './finish-channel';
import { identify } from './identify';
import { Timekeeper } from './instants';
import { leftOutAs } from './left-out';
import type { LoggerAnswers, LoggerChannel, LoggerFile, LoggerOptions } from './logger-file';
import type { ClockAnswers } from './place-times';
import { planOf, type Plan } from './plan';
import { settleUnits, siftTracks } from './settle-units';
import { checkZone } from './zones';

/** What is gathered across the sheets of a file. */
interface Reading extends Gathering, Pick<LoggerFile, 'channels' | 'usedZone'> {
  answers: LoggerAnswers & ClockAnswers;
  namesSheets: boolean;
}

interface Plans {
  plans: [Plan, ...Plan[]];
  /** Sheets with readings that are not read. */
  passedOver: Sheet[];
}

/**
 * Reads the temperatures from any logger's table. Throws a `Refusal` whose field is `file`, or the
 * answer that is needed: `dateOrder`, `unit`, `zone`, `clock` or `start`.
 */
export function readLoggerFile(bytes: Uint8Array, options: LoggerOptions = {}): LoggerFile {
  const sheets = openSheets(bytes);
  const asGiven = plansOf(sheets, options.takeIn);
  const identity = identify(asGiven.plans[0].layout);
  const answers = answersFrom(options, identity.fingerprint);
  const { plans, passedOver } =
    answers.takeIn === options.takeIn ? asGiven : plansOf(sheets, answers.takeIn);
  const reading: Reading = {
    channels: [],
    warnings: sheets
      .filter((sheet) => !passedOver.includes(sheet) && !plans.some((plan) => plan.sheet === sheet))
      .map(({ name }) => `The sheet “${name}” was not read as a temperature log.`),
    leftOut: passedOver.map((sheet) => leftOutAs(labelOf(sheet), 'sheet')),
    usedZone: false,
    answers,
    tally: { readings: 0, channels: 0 },
    namesSheets: plans.length > 1,
  };

  const report = byPercent(options.onProgress);
  plans.forEach((plan, index) => {
    readSheet(plan, reading, (part) => report((0.95 * (index + part)) / plans.length));
  });
  const leftOut = [...new Map(reading.leftOut.map((each) => [each.name, each])).values()];
  const warnings = [...new Set([...reading.warnings, ...leftOut.map(({ warning }) => warning)])];
  const channels = reading.channels.filter((channel) => channel.values.length > 0);
  if (channels.length === 0) {
    throw new Refusal('file', `The file has no usable temperatures. ${warnings.join(' ')}`.trim());
  }
  report(1);
  return { channels, warnings, leftOut, usedZone: reading.usedZone, ...identity };
}

function labelOf({ name }: Sheet): string {
  return `Sheet ${name}`;
}

function plansOf(sheets: Sheet[], takeIn: string[] = []): Plans {
  const outcomes = sheets.map((sheet) => planOf(sheet, takeIn));
  const all = outcomes.filter((outcome): outcome is Plan => !(outcome instanceof Refusal));
  // Summaries and event lists can look like short logs.
  const isLog = ({ sheet }: Plan): boolean =>
    !sheet.hidden && !/summar|event|alarm|detail|statist/i.test(sheet.name);
  const isRead = (plan: Plan): boolean =>
    isLog(plan) || !all.some(isLog) || takeIn.includes(labelOf(plan.sheet));
  const [first, ...rest] = all.filter(isRead);
  if (!first) throw outcomes.at(-1) ?? new Refusal('file', 'The workbook has no sheets.');
  const passedOver = all.filter((plan) => !isRead(plan)).map(({ sheet }) => sheet);
  return { plans: [first, ...rest], passedOver };
}

function answersFrom(options: LoggerOptions, fingerprint: string): Reading['answers'] {
  const recalled = options.recall?.(fingerprint);
  const givenZone = options.zone ?? recalled?.zone;
  const zone = givenZone ?? options.localZone;
  if (zone !== undefined) checkZone(zone);
  return {
    zone,
    isZoneGiven: givenZone !== undefined,
    clock: options.clock ?? recalled?.clock,
    dateOrder: options.dateOrder ?? recalled?.dateOrder,
    unit: options.unit ?? recalled?.unit,
    start: options.start,
    takeIn: options.takeIn ?? recalled?.takeIn,
  };
}

function readSheet(plan: Plan, reading: Reading, onProgress: Progress): void {
  const { answers, warnings, channels } = reading;
  const collector = new Collector(plan, reading);
  const collected = collector.collect(onProgress);
  const tracks = siftTracks(
    collected.flatMap((each) => each.tracks),
    answers.takeIn ?? [],
    reading.leftOut,
  );
  const series = collected.filter((each) => each.tracks.some((track) => tracks.includes(track)));

  const sheet = { layout: plan.layout, dates: collector.dates, remarks: collector.remarks, series };
  const timekeeper = new Timekeeper(sheet, answers, warnings);
  const timed = series.map((each) => ({ each, instants: timekeeper.instantsOf(each) }));
  const units = settleUnits(tracks, plan.layout.preamble, answers.unit, warnings);
  for (const { each, instants } of timed) {
    for (const track of each.tracks) {
      const unit = units.get(track);
      if (!unit) continue;
      const ownName = track.name || 'Temperature';
      const fullName = reading.namesSheets ? `${plan.sheet.name}: ${ownName}` : ownName;
      const name = uniqueName(fullName, channels);
      channels.push(finishChannel(track, instants, { name, unit }, warnings));
    }
  }
  reading.usedZone ||= timekeeper.usedZone;
}

function uniqueName(name: string, channels: LoggerChannel[]): string {
  const taken = new Set(channels.map((channel) => channel.name));
  let unique = name;
  for (let count = 2; taken.has(unique); count++) unique = `${name} (${count})`;
  return unique;
}

/** Each report may be a message to another thread, so there are at most a hundred. */
function byPercent(onProgress: Progress | undefined): Progress {
  let reported = 0;
  return (fraction) => {
    const percent = Math.floor(fraction * 100);
    if (percent <= reported) return;
    reported = percent;
    onProgress?.(percent / 100);
  };
}
