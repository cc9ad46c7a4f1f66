import { LIMIT_FACTS, LIMIT_TERMS } from '@castbook/contracts';
import { inUnit, say, type Bound, type Phrase, type Unit } from '@castbook/engine';
import { joinPhrases } from './condition-words';
import { amountOf, limitShapeOf } from './limit-shape';
import type { Demand } from './read-limit';

/** What a percentage is of, where the rule's title does not say. */
const SHARE_OF: Record<string, string> = {
  'stressing.initial-force': 'the final force',
  'stressing.jack-limit': "the strand's breaking strength",
  'stressing.broken-wires': 'the steel',
  'stressing.sample': 'the strands between the first and the last',
  'strength.mean': 'the required strength',
  'strength.single': 'the required strength',
  'strength.core-mean': 'the required strength',
  'strength.core-single': 'the required strength',
  'strength.by-maturity': 'the required strength',
  'acceptance.moving-average': 'the required strength',
  'transfer.compression': 'the strength at transfer',
  'lifting.compression': 'the tested strength',
};

/** `sign` goes before the size of the bound. Without one, the bound keeps its own. */
function boundInWords(bound: Bound, unit: Unit, sign?: string): Phrase {
  const value = sign ? Math.abs(amountOf(bound)) : amountOf(bound);
  const amount = say`${sign ?? ''}${{ value, unit }}`;
  if (typeof bound === 'number') return amount;

  const { title = bound.of, unit: factUnit = '1' } = LIMIT_FACTS[bound.of] ?? {};
  const { per, atLeast, atMost } = bound;
  const isFactor = factUnit === '1' && per === 1;
  const rate = isFactor ? say`× the` : say`per ${inUnit(per, factUnit)} of`;
  const parts = [
    say`${amount} ${rate} ${title.toLowerCase()}`,
    atLeast ? say`at least ${{ value: atLeast, unit }}` : [],
    atMost ? say`at most ${{ value: atMost, unit }}` : [],
  ];
  return joinPhrases(parts, ', ');
}

/** One side of a limit, signed where it is a departure from a target. */
export function sideInWords(bound: Bound, { rule, unit }: Demand): Phrase {
  const isAbove = limitShapeOf(rule).isDeparture && amountOf(bound) > 0;
  return boundInWords(bound, unit, isAbove ? '+' : undefined);
}

function isMirrored(lower: Bound, upper: Bound): boolean {
  if (amountOf(upper) === 0 || amountOf(lower) !== -amountOf(upper)) return false;
  if (typeof lower === 'number' || typeof upper === 'number') return typeof lower === typeof upper;
  return (['per', 'of', 'atLeast', 'atMost'] as const).every((key) => lower[key] === upper[key]);
}

function boundsInWords(limit: Demand): Phrase {
  const { lower, upper, unit } = limit;
  if (lower !== undefined && upper !== undefined) {
    if (isMirrored(lower, upper)) return boundInWords(upper, unit, '±');
    return say`${sideInWords(lower, limit)} to ${sideInWords(upper, limit)}`;
  }
  if (lower !== undefined) return say`At least ${sideInWords(lower, limit)}`;
  return upper === undefined ? say`By project` : say`At most ${sideInWords(upper, limit)}`;
}

/** What follows a limit's figures: what they are a share of, and its further figures. */
export function termsInWords({ rule, lower, upper, terms = {} }: Demand): Phrase {
  const whole = (lower ?? upper) === undefined ? undefined : SHARE_OF[rule];
  const share = whole ? say` of ${whole}` : [];
  const phrases = Object.entries(terms).map(
    ([name, value]) => say`${(LIMIT_TERMS[name]?.title ?? name).toLowerCase()}: ${value}`,
  );
  return phrases.length > 0 ? say`${share} (${joinPhrases(phrases, '; ')})` : share;
}

/** "±1/4 in per 25 ft of length, at most 1 in" */
export function limitInWords(limit: Demand): Phrase {
  return [...boundsInWords(limit), ...termsInWords(limit)];
}
