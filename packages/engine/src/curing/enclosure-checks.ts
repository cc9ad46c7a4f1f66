import type { LimitBook } from '../limits';
import { say } from '../quantities';
import { check, type Check, type Worksheet } from '../verdicts';
import { coverageCheck } from './coverage';
import type { Cure, CureSensor } from './cure';
import { type Enclosure, type EnclosureWindow, enclosureWindows } from './enclosure';
import { Series } from './readings';
import { CURING_RULES } from './rules';
import { rateChecks, temperatureChecks } from './sensor-checks';
import { extremeOf } from './series';

const { enclosureRise, enclosureHeated, enclosurePlaces } = CURING_RULES;

/** Stands in when the air is not read, so that every limit on it is seen to be incomplete. */
const NO_SENSOR: CureSensor = {
  name: 'No sensor in the air',
  readings: Series.EMPTY,
  faults: [],
  conflicts: 0,
};

function windowChecks(window: EnclosureWindow, sensor: CureSensor): Check[] {
  const part = { ...sensor, readings: window.readings };
  return window.rule === enclosureRise
    ? rateChecks(window, part, 'rise')
    : temperatureChecks(window, part);
}

/** Air that never came up to its range fails, but only once the record is known to be whole. */
function neverWarmCheck(
  sensor: CureSensor,
  { span, heatFrom }: Enclosure,
  cure: Cure,
  limits: LimitBook,
  isCovered: boolean,
): Check[] {
  const range = limits.band(enclosureHeated.id, cure.facts);
  if (!range?.lower) return [];
  const heated = sensor.readings.filter((at) => at >= heatFrom && at <= span.to);
  const isWhole = isCovered && cure.releaseStrength !== undefined;
  const checks = check(
    enclosureHeated,
    { ...range, upper: undefined },
    extremeOf(heated, 'hottest')?.[1],
    {
      subject: sensor.name,
      note: isWhole
        ? say`It never came up to its range.`
        : say`It has not come up to its range yet.`,
      outside: isWhole ? 'fail' : 'incomplete',
    },
  );
  return checks.filter(({ verdict }) => verdict !== 'pass');
}

/** Each place is judged by itself. A gap at one does not count while enough others have none. */
export function judgeEnclosure(
  enclosure: Enclosure,
  cure: Cure,
  sheet: Worksheet,
  limits: LimitBook,
): void {
  const sensors = enclosure.sensors.length > 0 ? enclosure.sensors : [NO_SENSOR];
  const judged = sensors.map((sensor) => {
    const coverage = coverageCheck(sensor, { ...cure, untilRelease: enclosure.span }, limits);
    const isCovered =
      sensor.readings.length > 0 && coverage.every(({ verdict }) => verdict === 'pass');
    const checks = [
      ...enclosureWindows(sensor, enclosure, cure, limits).flatMap((window) =>
        windowChecks(window, sensor),
      ),
      ...neverWarmCheck(sensor, enclosure, cure, limits, isCovered),
      ...(sensor.readings.length > 0 ? coverage : []),
    ];
    return { name: sensor.name, isCovered, checks };
  });

  // With no number given, air that is limited must still be read somewhere.
  const places = limits.band(enclosurePlaces.id, cure.facts);
  const needed = Math.max(1, places?.lower?.value ?? 0);
  const covering = judged.filter(({ isCovered }) => isCovered).length;
  const hasEnough = covering >= needed;
  for (const { name, isCovered, checks } of judged) {
    const isLost = hasEnough && !isCovered;
    sheet.add(checks.filter(({ verdict }) => !isLost || verdict !== 'incomplete'));
    if (isLost) sheet.warn(say`${name} does not cover the whole cure. The other places do.`);
  }

  const note = hasEnough
    ? undefined
    : say`Read the air in the enclosure from placing until release strength.`;
  sheet.add(check(enclosurePlaces, places, covering, { note, outside: 'incomplete' }));
}
