import { RULE_NAMES } from '@castbook/contracts';
import { type Limit, needsConfirming } from '@castbook/engine';
import type { Definitions } from '../core';
import { specificationsOf } from '../specifications';
import type { ReadinessFinding } from './readiness';

/** What a stored check says of the limit that it was judged by. */
export type LimitUsed = Pick<Limit, 'rule' | 'specification' | 'source'>;

/** A stored check keeps the mark of its day, so the limit is looked up as it stands now. */
export function unconfirmedLimits(used: LimitUsed[], definitions: Definitions): ReadinessFinding[] {
  const specifications = specificationsOf(definitions);
  const findings = used.flatMap(({ rule, source, specification: name }) => {
    const named = specifications.filter(({ limits }) =>
      limits.some((limit) => limit.specification === name),
    );
    const isWanting = (limit: Limit): boolean =>
      limit.rule === rule && limit.source === source && needsConfirming(limit);
    // The plant may have renamed its copy since.
    const holder = (named.length > 0 ? named : specifications).find(({ limits }) =>
      limits.some(isWanting),
    );
    if (!holder) return [];
    return {
      title: `In use, and not yet confirmed: ${holder.name}`,
      name: RULE_NAMES[rule] ?? rule,
      detail: source,
      href: `/settings/specification/?id=${holder.id}`,
    };
  });
  const distinct = new Map(findings.map((finding) => [JSON.stringify(finding), finding]));
  return [...distinct.values()].sort((a, b) => a.name.localeCompare(b.name));
}
