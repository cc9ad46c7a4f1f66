import { Refusal } from '@castbook/engine';
import { openSheets } from '../table/open-sheets';
import type { Progress } from '../table/sheet';
import { Collector, type Tally } from './collect';
import { finishChannel } from './finish-channel';
import { identify } from './identify';
import { Timekeeper } from './instants';
import type { LoggerAnswers, LoggerChannel, LoggerFile, LoggerOptions } from './logger-file';
import type { TemperatureUnit } from './logger-file';
import { planOf, type Plan } from './plan';
import { unitIn } from './preamble';
import type { Track } from './track';
import { checkZone } from './zones';

/** What is gathered across the sheets of a file. */
interface Reading extends Pick<LoggerFile, 'channels' | 'warnings' | 'usedZone'> {
  answers: LoggerAnswers;
  tally: Tally;
  namesSheets: boolean;
}

/**
 * Reads the temperatures from any logger's table. Throws a `Refusal` whose field is `file`, or the
 * answer that is needed: `dateOrder`, `unit`, `zone` or `start`.
 */
export function readLoggerFile(bytes: Uint8Array, options: LoggerOptions = {}): LoggerFile {
  const warnings: string[] = [];
  const plans = plansOf(bytes, warnings);
  const identity = identify(plans[0].layout);
  const reading: Reading = {
    channels: [],
    warnings,
    usedZone: false,
    answers: answersFrom(options, identity.fingerprint),
    tally: { readings: 0, channels: 0 },
    namesSheets: plans.length > 1,
  };

  const report = byPercent(options.onProgress);
  plans.forEach((plan, index) => {
    readSheet(plan, reading, (part) => report((0.95 * (index + part)) / plans.length));
  });
  const channels = reading.channels.filter((channel) => channel.values.length > 0);
  if (channels.length === 0) {
    throw new Refusal('file', `The file has no usable temperatures. ${warnings.join(' ')}`.trim());
  }
  report(1);
  return { channels, warnings: [...new Set(warnings)], usedZone: reading.usedZone, ...identity };
}

function plansOf(bytes: Uint8Array, warnings: string[]): [Plan, ...Plan[]] {
  const sheets = openSheets(bytes);
  const outcomes = sheets.map(planOf);
  const all = outcomes.filter((outcome): outcome is Plan => !(outcome instanceof Refusal));
  // Summaries and event lists can look like short logs.
  const logs = all.filter(
    ({ sheet }) => !sheet.hidden && !/summar|event|alarm|detail|statist/i.test(sheet.name),
  );
  const [first, ...rest] = logs.length > 0 ? logs : all;
  if (!first) throw outcomes.at(-1) ?? new Refusal('file', 'The workbook has no sheets.');

  for (const sheet of sheets) {
    const wasRead = [first, ...rest].some((plan) => plan.sheet === sheet);
    if (!wasRead) warnings.push(`The sheet “${sheet.name}” was not read as a temperature log.`);
  }
  return [first, ...rest];
}

function answersFrom(options: LoggerOptions, fingerprint: string): LoggerAnswers {
  const recalled = options.recall?.(fingerprint);
  const zone = options.zone ?? recalled?.zone;
  if (zone !== undefined) checkZone(zone);
  return {
    zone,
    dateOrder: options.dateOrder ?? recalled?.dateOrder,
    unit: options.unit ?? recalled?.unit,
    start: options.start,
  };
}

function readSheet(plan: Plan, reading: Reading, onProgress: Progress): void {
  const { answers, warnings, channels } = reading;
  const collector = new Collector(plan, reading.tally, warnings);
  const series = collector.collect(onProgress);
  warnings.push(...plan.warnings);

  const sheet = { layout: plan.layout, dates: collector.dates, series };
  const timekeeper = new Timekeeper(sheet, answers, warnings);
  const sheetUnit = unitIn(plan.layout.preamble);
  for (const each of series) {
    const instants = timekeeper.instantsOf(each);
    for (const track of each.tracks.filter(holdsReadings)) {
      const ownName = track.name || 'Temperature';
      const fullName = reading.namesSheets ? `${plan.sheet.name}: ${ownName}` : ownName;
      const name = uniqueName(fullName, channels);
      const unit = settleUnit(name, track.unit ?? sheetUnit, reading);
      channels.push(finishChannel(track, instants, { name, unit }, warnings));
    }
  }
  reading.usedZone ||= timekeeper.usedZone;
}

/** A column of remarks has no number and no unit. A dead sensor has no number, but has a unit. */
function holdsReadings({ values, unit }: Track): boolean {
  return values.view().some((value) => unit !== undefined || !Number.isNaN(value));
}

function settleUnit(
  name: string,
  stated: TemperatureUnit | undefined,
  reading: Reading,
): TemperatureUnit {
  const given = reading.answers.unit;
  const unit = stated ?? given;
  if (!unit) throw new Refusal('unit', `The file does not say whether ${name} is in °F or °C.`);
  if (given && given !== unit) {
    reading.warnings.push(`The file says that ${name} is in °${unit}, not °${given}.`);
  }
  return unit;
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
