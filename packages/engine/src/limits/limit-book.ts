import { applies, strictestBand, withoutNeedlessFallbacks, type Band } from './band';
import type { Facts, Limit } from './limit';

type Limits = readonly Limit[];

const placesByRule = new WeakMap<Limits, Map<string, number[]>>();

/** A project has hundreds of limits, and every judgement asks for a few of them. */
function placesOf(limits: Limits, ruleId: string): number[] {
  let places = placesByRule.get(limits);
  if (!places) {
    places = new Map();
    for (const [place, { rule }] of limits.entries()) {
      places.set(rule, [...(places.get(rule) ?? []), place]);
    }
    placesByRule.set(limits, places);
  }
  return places.get(ruleId) ?? [];
}

/** The limits in force for one judgement. It notes those it hands out, so the verdict can keep them. */
export class LimitBook {
  private readonly consulted = new Set<number>();

  constructor(private readonly limits: Limits) {}

  applying(ruleId: string, facts: Facts = {}): Limit[] {
    const places = placesOf(this.limits, ruleId);
    const ofRule = places.map((place) => this.limits[place] as Limit);
    const found = withoutNeedlessFallbacks(ofRule.filter((limit) => applies(limit, facts)));
    for (const limit of found) this.consulted.add(places[ofRule.indexOf(limit)] as number);
    return found;
  }

  /** Undefined when no specification in force sets the rule, which is then not judged. */
  band(ruleId: string, facts: Facts = {}): Band | undefined {
    const found = this.applying(ruleId, facts);
    return found.length > 0 ? strictestBand(found, facts) : undefined;
  }

  /** In the book's own order, which settles ties, so that working it again cites the same limits. */
  get used(): Limit[] {
    return [...this.consulted].sort((a, b) => a - b).map((place) => this.limits[place] as Limit);
  }
}
