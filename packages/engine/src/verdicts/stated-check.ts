import type { Limit, Rule } from '../limits';
import type { Phrase } from '../quantities';
import { citationOf, type Check } from './check';
import type { Verdict } from './verdict';

/** A check of something that is so or not so, with no measurement to put on a band. */
export function statedCheck(rule: Rule, limit: Limit, verdict: Verdict, note: Phrase): Check[] {
  return [{ rule: rule.id, title: rule.title, verdict, note, ...citationOf(limit) }];
}
