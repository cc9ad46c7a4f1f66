import { type Band, type Limit, LimitBook, mapBand, metricBand } from '../limits';
import { type Length, type Phrase, say, type Unit } from '../quantities';
import type { MeasuringStage, Member } from '../sections';
import { type Calculation, check, judge, type Judgement, type Worksheet } from '../verdicts';
import { DIMENSION_RULES, type DimensionRuleId, type ToleranceRule } from './rules';
import { type MeasuredMember, toleranceBand, toleranceFacts } from './tolerance-band';

export interface DimensionReading {
  rule: DimensionRuleId;
  /** Where on the piece, such as "Top flange". */
  place?: string;
  /** May be left out for the length, and for what is compared with nothing, such as sweep. */
  nominal?: Length;
  measured?: Length;
  /** It was read in SI, so a millimeter figure that the source prints is its limit. */
  isMetric?: boolean;
}

const METRIC_LENGTHS: Unit[] = ['mm', 'cm', 'm'];

/** A measurement as a reading holds it, from its value and the unit that it was typed in. */
export function asMeasured(
  typed: { value: Length; unit: Unit } | undefined,
): Pick<DimensionReading, 'measured' | 'isMetric'> {
  const isMetric = typed && METRIC_LENGTHS.includes(typed.unit);
  return { measured: typed?.value, ...(isMetric && { isMetric }) };
}

export interface DimensionsInput {
  /** Its length is needed wherever a tolerance depends on it: see `dependsOnLength`. */
  member: MeasuredMember;
  /** Each rule's usual stage if not given. */
  stage?: MeasuringStage;
  readings: DimensionReading[];
}

function nominalOf(reading: DimensionReading, member: Member): number | undefined {
  const { comparedWith } = DIMENSION_RULES[reading.rule];
  if (reading.nominal !== undefined) return reading.nominal;
  if (comparedWith === 'nothing') return 0;
  return comparedWith === 'length' ? member.length : undefined;
}

/** What must be given for each fact that is worked out. */
const SOURCES_OF_FACTS: Record<string, string> = {
  diagonal: 'width',
  shorterSide: 'width',
  stressTimesDiameter: 'strand force',
};

function missingSize(band: Band): Phrase | undefined {
  if (band.lower ?? band.upper) return undefined;
  const bounds = band.limits.flatMap((limit) => [limit.lower, limit.upper]);
  const size = bounds.find((bound) => typeof bound === 'object')?.of;
  if (size === undefined) return undefined;
  return say`This limit depends on the piece's ${SOURCES_OF_FACTS[size] ?? size}, which is not given.`;
}

function workReading(
  reading: DimensionReading,
  input: DimensionsInput,
  sheet: Worksheet,
  limits: LimitBook,
): void {
  const rule: ToleranceRule = DIMENSION_RULES[reading.rule];
  const { place, measured } = reading;
  const name = place ? `${rule.title} (${place})` : rule.title;
  const write = (amount: number | undefined, what: string, as: string, formula?: string): void => {
    if (amount === undefined) return;
    const isOnlyReading = input.readings.length === 1;
    const unit =
      rule.comparedWith === 'length' && ['nominal', 'measured'].includes(as) ? 'ft' : 'in';
    sheet.write(amount, {
      label: `${name}: ${what}`,
      unit,
      formula,
      as: isOnlyReading ? as : undefined,
    });
  };

  const nominal = nominalOf(reading, input.member);
  const departure =
    measured === undefined || nominal === undefined ? undefined : measured - nominal;
  const stated = toleranceBand(rule, input.member, input.stage, limits);
  const band =
    stated && reading.isMetric ? metricBand(stated, toleranceFacts(input.member)) : stated;
  write(nominal, 'nominal', 'nominal');
  write(measured, 'measured', 'measured');
  write(departure, 'departure', 'departure', 'measured − nominal');
  write(band?.lower?.value, 'least departure allowed', 'lower');
  write(band?.upper?.value, 'greatest departure allowed', 'upper');

  if (!band) {
    sheet.warn(
      say`${name} is not judged: no specification in force limits it for this product at this stage.`,
    );
  } else if (nominal === undefined) {
    const note = say`The nominal dimension is not given.`;
    sheet.add(check(rule, band, undefined, { subject: place, note }));
  } else {
    const sizes = mapBand(band, (allowed) => nominal + allowed);
    const unit = rule.comparedWith === 'length' ? 'ft' : rule.unit;
    sheet.add(check(rule, sizes, measured, { subject: place, unit, note: missingSize(band) }));
  }
}

/** With one reading, `values` has its `departure` and the `lower` and `upper` departures allowed. */
export const dimensionsCalculation: Calculation<DimensionsInput> = {
  name: 'dimensions',
  work(input, sheet, limits) {
    const { length } = input.member;
    if (length !== undefined) sheet.write(length, { label: 'Length of the piece', unit: 'ft' });
    for (const reading of input.readings) workReading(reading, input, sheet, limits);
  },
};

/** For readings that nothing limits, such as the sweep of a stair. */
export const dimensionsNotedCalculation: Calculation<DimensionsInput> = {
  ...dimensionsCalculation,
  name: 'dimensions-noted',
  judgesNothing: true,
};

/** Judges readings for the record. If nothing limits any of them, they are kept with no verdict. */
export function judgeDimensions(
  input: DimensionsInput,
  limits: readonly Limit[],
): Judgement<DimensionsInput> {
  const book = new LimitBook(limits);
  const isUnlimited = ({ rule, measured }: DimensionReading): boolean =>
    measured !== undefined &&
    !toleranceBand(DIMENSION_RULES[rule], input.member, input.stage, book);
  const isOnlyNoted = input.readings.length > 0 && input.readings.every(isUnlimited);
  return judge(isOnlyNoted ? dimensionsNotedCalculation : dimensionsCalculation, input, limits);
}
