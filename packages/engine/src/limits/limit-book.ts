import { applies, type Band, strictestBand, withoutNeedlessFallbacks } from './band';
import type { Facts, Limit } from './limit';

/** The limits in force for one judgement. It notes those it hands out, so the verdict can keep them. */
export class LimitBook {
  private readonly consulted = new Set<Limit>();

  constructor(private readonly limits: readonly Limit[]) {}

  applying(ruleId: string, facts: Facts = {}): Limit[] {
    const applying = this.limits.filter((limit) => limit.rule === ruleId && applies(limit, facts));
    const found = withoutNeedlessFallbacks(applying);
    for (const limit of found) this.consulted.add(limit);
    return found;
  }

  /** Undefined when no specification in force sets the rule, which is then not judged. */
  band(ruleId: string, facts: Facts = {}): Band | undefined {
    const found = this.applying(ruleId, facts);
    return found.length > 0 ? strictestBand(found, facts) : undefined;
  }

  /** In the book's own order, which settles ties, so that working it again cites the same limits. */
  get used(): Limit[] {
    return [...this.consulted].sort((a, b) => this.limits.indexOf(a) - this.limits.indexOf(b));
  }
}
