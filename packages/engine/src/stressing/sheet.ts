import type { LimitBook } from '../limits';
import { baseOf, type Force, type Length, roundTo, say } from '../quantities';
import { Refusal } from '../refusal';
import { type Calculation, check, type Findings, type Worksheet } from '../verdicts';
import { pressureAtForce } from './gauge-curve';
import { pretensionPull, type Pull } from './pretension';
import { STRESSING_RULES } from './rules';
import { neededField, type StressingSheetInput } from './sheet-input';
import { bandAroundTarget, jackLimitCheck, type StrandTargets, tapeTargetOf } from './targets';

const TAPE_MARK = 1 / 8;

/** The targets of a worked sheet, to judge each of its strands against. */
export function strandTargetsOf(
  sheet: Pick<Findings, 'values'> & { input: StressingSheetInput },
): StrandTargets {
  const { jackForce, grossElongation, netElongation, pushDownForce } = sheet.values;
  const { method, area, strength, tapeAfterSeating } = sheet.input;
  if (!jackForce || !grossElongation) throw new Error('This is not a worked stressing sheet.');
  return {
    jackForce: baseOf(jackForce) as Force,
    grossElongation: baseOf(grossElongation) as Length,
    ...(tapeAfterSeating && netElongation && { netElongation: baseOf(netElongation) as Length }),
    ...(method === 'post-tension' && { postTensioned: true }),
    ...(area && strength && { breakingForce: (area * strength) as Force }),
    ...(pushDownForce && { pushDownForce: baseOf(pushDownForce) as Force }),
  };
}

function postTensionPull(input: StressingSheetInput, sheet: Worksheet): Pull {
  return {
    jackForce: sheet.write(input.finalForce, {
      label: 'Jack force',
      formula: 'Pf',
      unit: 'lb',
      as: 'jackForce',
    }),
    grossElongation: sheet.write(neededField(input, 'expectedElongation'), {
      label: 'Elongation before lock-off',
      source: "The engineer's expected elongation",
      unit: 'in',
      as: 'grossElongation',
    }),
  };
}

/** Rounded inward, so that every mark between the two passes. */
function writeTapeLimits(targets: StrandTargets, sheet: Worksheet, limits: LimitBook): void {
  const { postTensioned } = targets;
  const percentages = limits.band(STRESSING_RULES.elongation.id, { postTensioned });
  const { lower, upper } = bandAroundTarget(percentages, tapeTargetOf(targets)) ?? {};
  const min = lower && roundTo(lower.value, TAPE_MARK, 'up');
  const max = upper && roundTo(upper.value, TAPE_MARK, 'down');
  const line = { formula: 'The limit, rounded inward to a line on the tape', unit: 'in' } as const;

  if (lower ?? upper) sheet.write(TAPE_MARK, { label: 'Tape, between lines', unit: 'in' });
  if (min !== undefined) sheet.write(min, { ...line, label: 'Tape, least', as: 'tapeMin' });
  if (max !== undefined) sheet.write(max, { ...line, label: 'Tape, most', as: 'tapeMax' });
  if (min !== undefined && max !== undefined && min > max) {
    sheet.warn(
      say`No eighth-inch line on the tape lies within the limits. Read this elongation more finely.`,
    );
  }
}

function checkSeating(
  { liveEndSeating }: StressingSheetInput,
  net: number,
  sheet: Worksheet,
): void {
  if (net <= 0) throw new Refusal('liveEndSeating', 'This leaves no elongation after seating.');
  if (liveEndSeating !== undefined) return;
  sheet.warn(say`The tape is read after seating, but the sheet gives no live-end seating.`);
}

function writeGaugePressure(input: StressingSheetInput, force: Force, sheet: Worksheet): void {
  if (!input.calibration) return;
  const pressure = pressureAtForce(input.calibration, force);
  if (pressure === undefined) {
    sheet.warn(say`The jack force lies beyond the ends of this jack's calibration.`);
    return;
  }
  sheet.write(pressure, {
    label: 'Gauge pressure',
    formula: "The jack force on the jack's calibration",
    unit: 'psi',
    as: 'jackPressure',
  });
}

function judgeInitialForce(input: StressingSheetInput, sheet: Worksheet, limits: LimitBook): void {
  const { initialForce, finalForce } = input;
  if (initialForce === undefined) return;
  const facts = { postTensioned: input.method === 'post-tension' };
  const { initialForce: share, initialTension } = STRESSING_RULES;
  sheet.add(check(share, limits.band(share.id, facts), (100 * initialForce) / finalForce));
  sheet.add(check(initialTension, limits.band(initialTension.id, facts), initialForce));
}

/** The stressing sheet of one strand group: targets, tape limits, and whether the plan is sound. */
export const stressingSheet: Calculation<StressingSheetInput> = {
  name: 'stressing-sheet',
  work(input, sheet, limits) {
    const { initialForce, finalForce, area, strength } = input;
    if (initialForce !== undefined && initialForce >= finalForce) {
      throw new Refusal('initialForce', 'This must be less than the final force.');
    }
    if (initialForce) sheet.write(initialForce, { label: 'Initial force, Pi', unit: 'lb' });
    sheet.write(finalForce, { label: 'Final force, Pf', unit: 'lb' });

    const isPretensioned = input.method !== 'post-tension';
    const pull = isPretensioned
      ? pretensionPull(input, sheet, limits)
      : postTensionPull(input, sheet);
    const net = sheet.write(pull.grossElongation - (input.liveEndSeating ?? 0), {
      label: 'Elongation after lock-off',
      formula: 'elongation before lock-off − live-end seating',
      unit: 'in',
      as: 'netElongation',
    });
    if (input.tapeAfterSeating) checkSeating(input, net, sheet);
    if (input.isAreaUnchecked) {
      sheet.warn(
        say`The nominal area of this strand is not yet checked against its standard. Name a pack that gives the mill certificate's area.`,
      );
    }

    const targets = strandTargetsOf({ values: sheet.values, input });
    writeTapeLimits(targets, sheet, limits);
    writeGaugePressure(input, targets.jackForce, sheet);
    judgeInitialForce(input, sheet, limits);

    if (strength) sheet.write(strength, { label: 'Tensile strength', unit: 'ksi' });
    if (isPretensioned || area || strength) {
      sheet.add(jackLimitCheck(pull.jackForce, 'Jack force', targets, limits));
    }
  },
};
