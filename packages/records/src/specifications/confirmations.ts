import { confirmationSchema, RULE_NAMES } from '@castbook/contracts';
import { BUILT_IN_SPECIFICATIONS, HOUR_MS, type Limit, Refusal } from '@castbook/engine';
import { canonicalJson } from '@castbook/ledger';
import { definitionKind, type DefinitionKind, type DefinitionOf } from '../core';

/** All that an engineer vouches for in confirming a limit. It is the same in every copy. */
export function figuresOf({ rule, when, lower, upper, unit, terms, source }: Limit): string {
  return canonicalJson({ rule, when, lower, upper, unit, terms, source });
}

function recalledFigures(rule: string): string[] {
  return BUILT_IN_SPECIFICATIONS.flatMap(({ limits }) => limits)
    .filter((limit) => limit.rule === rule && limit.mark === 'recalled')
    .map(figuresOf);
}

export const confirmationKind: DefinitionKind<typeof confirmationSchema> = definitionKind({
  name: 'limit-confirmation',
  title: 'Confirmation of a limit',
  plural: 'Confirmations of limits',
  route: 'limit-confirmations',
  permission: 'decide',
  standing: true,
  changesOnly: 'findings',
  schema: confirmationSchema,
  nameOf: ({ rule, at }) => `${RULE_NAMES[rule]}, ${at.slice(0, 10)} ${at.slice(11, -1)} UTC`,
  admit(data, definitions, before) {
    if (before) {
      const [was, is] = [definitions.get(confirmationKind, before.id).data, data].map((each) =>
        canonicalJson({ ...each, retired: undefined }),
      );
      if (was === is) return;
      throw new Refusal('retired', 'A confirmation can only be retired. Confirm the limit again.');
    }
    const recalled = recalledFigures(data.rule);
    const index = data.figures.findIndex((figures) => !recalled.includes(figures));
    if (index >= 0) throw new Refusal(`figures.${index}`, 'No unchecked limit has these figures.');
  },
  admitSignature({ by, at }, author, receivedAt) {
    if (by !== author.name) throw new Refusal('by', 'Confirm a limit in your own name.');
    if (Math.abs(Date.parse(at) - Date.parse(receivedAt)) > HOUR_MS) {
      throw new Refusal('at', "This is not the present time. Check the device's clock.");
    }
  },
});

export type Confirmation = DefinitionOf<typeof confirmationKind>;

export function confirmationOf(limit: Limit, among: Confirmation[]): Confirmation | undefined {
  if (limit.mark !== 'recalled') return undefined;
  return among.findLast(
    ({ data }) => data.rule === limit.rule && data.figures.includes(figuresOf(limit)),
  );
}

/** A confirmed limit keeps its mark. */
export function withConfirmation(limit: Limit, among: Confirmation[]): Limit {
  const { data } = confirmationOf(limit, among) ?? {};
  if (!data) return limit;
  return { ...limit, confirmed: { by: data.by, at: data.at, reference: data.reference } };
}
