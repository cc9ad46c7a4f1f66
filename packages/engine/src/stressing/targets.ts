import { type Band, type LimitBook, mapBand } from '../limits';
import { type Force, type Length, say } from '../quantities';
import { check, type Check } from '../verdicts';
import { STRESSING_RULES } from './rules';

/** All that one strand's reading needs to know of its sheet. */
export interface StrandTargets {
  jackForce: Force;
  grossElongation: Length;
  /** Given only where the tape is read after seating. */
  netElongation?: Length;
  postTensioned?: boolean;
  /** Tensile strength × area. */
  breakingForce?: Force;
  pushDownForce?: Force;
}

/** What the tape should show at the moment when it is read. */
export function tapeTargetOf({ grossElongation, netElongation }: StrandTargets): Length {
  return netElongation ?? grossElongation;
}

/** A band of percentage deviations, laid around its target. */
export function bandAroundTarget(band: Band | undefined, target: number): Band | undefined {
  return band && mapBand(band, (percent) => target * (1 + percent / 100));
}

/** Judges a force at the jack, with what pushing the strand down will add to it. */
export function jackLimitCheck(
  force: number,
  subject: string,
  { breakingForce, pushDownForce, postTensioned }: StrandTargets,
  limits: LimitBook,
): Check[] {
  const rule = STRESSING_RULES.jackLimit;
  const band = limits.band(rule.id, { postTensioned });
  if (band && breakingForce !== undefined) {
    const allowed = mapBand(band, (percent) => (breakingForce * percent) / 100);
    const note = pushDownForce ? say`With the push-down force added.` : undefined;
    return check(rule, allowed, force + (pushDownForce ?? 0), { unit: 'lb', subject, note });
  }
  const note = say`This needs the strand's area and tensile strength.`;
  return check(rule, band, undefined, { subject, note });
}
