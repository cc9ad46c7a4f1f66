import type { LiveReadings } from '@castbook/contracts';
import {
  type CureChannel,
  type CureExcursion,
  type CureInput,
  CURING_RULES,
  excursionInWords,
  HOUR_MS,
  instantOf,
  isSameExcursion,
  LimitBook,
  MINUTE_MS,
  type Phrase,
  say,
  Series,
} from '@castbook/engine';
import {
  bedOf,
  cureCheckInWords,
  type CureVerdict,
  cureVerdictsOf,
  judgeCureInput,
  type JudgedCure,
  liveSensorKind,
  placedAt,
  planOf,
  type PourFile,
  pourLimits,
  pulledOutAt,
} from '@castbook/records';
import type { NewAlert } from '../../alerts/alerts';

/** A trend over the last this long is carried on for as long again. */
const LOOK_AHEAD_MINUTES = 15;
const LOOK_AHEAD_MS = LOOK_AHEAD_MINUTES * MINUTE_MS;

function alertOn(file: PourFile, key: string, what: string, detail: Phrase): NewAlert {
  return {
    plantId: file.plant.id,
    key: `cure:${file.id}:${key}`,
    title: `Pour ${planOf(file).name} on ${bedOf(file).name}: ${what}`,
    detail,
    href: `/pour/curing/?id=${file.id}`,
    roles: ['technician', 'engineer', 'administrator'],
  };
}

/** Four sensors that pass one limit together are one excursion to the person who is woken. */
function unlike(known: CureExcursion[], found: CureExcursion[]): CureExcursion[] {
  const isAlike = (a: CureExcursion, b: CureExcursion): boolean =>
    isSameExcursion({ ...a, channel: b.channel }, b);
  const fresh = found.filter((each) => !known.some((old) => isAlike(old, each)));
  return fresh.filter(
    (each, index) => !fresh.slice(0, index).some((other) => isAlike(other, each)),
  );
}

function failedCheckInWords({ judgement }: JudgedCure, { rule, channel }: CureExcursion): Phrase {
  const failed = judgement.checks.filter((check) => check.verdict === 'fail');
  const check = failed.find((each) => each.rule === rule && each.subject === channel);
  return check ? cureCheckInWords(check) : [];
}

/** One for each excursion that this verdict is the first to show. */
export function brokenLimitAlerts(verdict: CureVerdict, file: PourFile): NewAlert[] {
  const verdicts = cureVerdictsOf(file);
  const earlier = verdicts.slice(
    0,
    verdicts.findIndex(({ id }) => id === verdict.id),
  );
  const known = earlier.flatMap(({ body }) => body.data.excursions);
  const { excursions } = verdict.body.data;
  const cure = { excursions, judgement: verdict.body.judgement } as JudgedCure;

  return unlike(known, excursions).map((excursion, index) => {
    const from = { at: instantOf(excursion.from) };
    const detail = say`Outside its limit from ${from}. ${failedCheckInWords(cure, excursion)}`;
    const key = `broken:${verdict.id}:${index}`;
    return { ...alertOn(file, key, excursionInWords(excursion), detail), isUrgent: true };
  });
}

function carriedOn(channel: CureChannel, now: number): CureChannel {
  const recent = [
    ...Series.of(channel.readings)
      .filter((at) => at >= now - 2 * HOUR_MS)
      .sorted(),
  ];
  const last = recent.at(-1);
  if (!last || last[0] < now - LOOK_AHEAD_MS) return channel;
  const before = recent.findLast(([at]) => at <= last[0] - LOOK_AHEAD_MS);
  if (!before) return channel;
  const change = ((last[1] - before[1]) * LOOK_AHEAD_MS) / (last[0] - before[0]);
  return {
    ...channel,
    readings: Series.of(channel.readings, [[last[0] + LOOK_AHEAD_MS, last[1] + change]]),
  };
}

/** Judges the cure as it will be if each curve keeps its slope, so every limit is foreseen alike. */
export function headingAlerts(
  file: PourFile,
  input: CureInput,
  judged: JudgedCure,
  now: number,
): NewAlert[] {
  const channels = input.channels.map((channel) => carriedOn(channel, now));
  const foreseen = judgeCureInput({ ...input, channels }, pourLimits(file));

  return unlike(judged.excursions, foreseen.excursions).map((excursion) => {
    const { rule, side } = excursion;
    // Counting the excursions so far gives one warning before each.
    const soFar = unlike([], judged.excursions).filter((e) => e.rule === rule && e.side === side);
    const key = `heading:${rule}:${side}:${soFar.length}`;
    const detail = say`At its present rate, within ${LOOK_AHEAD_MINUTES} minutes: ${failedCheckInWords(foreseen, excursion)}`;
    return alertOn(file, key, `heading for a limit (${excursionInWords(excursion)})`, detail);
  });
}

/** Raised at half the longest gap allowed, while there is still time to read it by hand. */
export function silenceAlerts(
  file: PourFile,
  latest: LiveReadings['latest'],
  now: number,
): NewAlert[] {
  const placed = placedAt(file);
  const allowedHours = new LimitBook(pourLimits(file)).band(CURING_RULES.coverage.id)?.upper?.value;
  if (!placed || allowedHours === undefined) return [];

  return file.current(liveSensorKind).flatMap(({ measuredAt: assignedAt, body }) => {
    const { sensorId, channel, since = placed } = body.data;
    const heardAt = latest.find((each) => each.sensorId === sensorId)?.at ?? '';
    // One that has not spoken in this cure gets its time from when it was assigned.
    const at = heardAt >= placed ? heardAt : ([placed, since, assignedAt].sort().at(-1) ?? placed);
    const isSilent = now - Date.parse(at) > (allowedHours * HOUR_MS) / 2;
    if (!isSilent || pulledOutAt(file, channel)) return [];
    const detail = say`It has sent nothing since ${{ at }}. Check it, or type a reading.`;
    return {
      ...alertOn(file, `silent:${sensorId}:${at}`, `${channel} is silent`, detail),
      isUrgent: true,
    };
  });
}
