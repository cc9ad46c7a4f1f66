import { overrideSchema, RULE_NAMES } from '@castbook/contracts';
import {
  CURING_RULES,
  formatPhrase,
  hasBound,
  isAggregateRule,
  Refusal,
  STRESSING_RULES,
  type Citation,
  type Limit,
} from '@castbook/engine';
import { definitionKind, type DefinitionOf, type Definitions } from '../core';
import { conditionsInWords } from './condition-words';
import { SIDES, type Side } from './limit-shape';
import { readLimit } from './read-limit';

/**
 * A shared judgement keeps its limits where another project's inspector can read them. An approver
 * or an agreement's reference could give the project away, so both stay on the project's own chain.
 */
const OVERRIDE_CITATION: Citation = {
  specification: 'Project override',
  source: "Written agreement, listed with the project's limits",
  mark: 'override',
};

/** These say how a bed's readings are worked, so a change would reach every project on the pour. */
const SETTINGS_OF_THE_BED: string[] = [
  STRESSING_RULES.thermalThreshold.id,
  CURING_RULES.sensorRange.id,
];

export function canBeOverridden(rule: string): boolean {
  return !SETTINGS_OF_THE_BED.includes(rule) && !isAggregateRule(rule);
}

export const overrideKind = definitionKind({
  name: 'limit-override',
  title: 'Override',
  plural: 'Overrides',
  route: 'limit-overrides',
  permission: 'decide',
  standing: true,
  schema: overrideSchema,
  nameOf(data) {
    const { when } = readLimit(data);
    const cases = formatPhrase(conditionsInWords(when), { units: 'us', timeZone: 'UTC' });
    return [RULE_NAMES[data.rule], cases, data.agreement].filter(Boolean).join(' · ');
  },
  projectOf: (data) => data.projectId,
  admit(data) {
    if (!canBeOverridden(data.rule)) {
      const whole = isAggregateRule(data.rule) ? 'stockpile' : 'bed';
      throw new Refusal(
        'rule',
        `This is set for a whole ${whole}. Change it in the plant's own copy.`,
      );
    }
    if (!data.lower && !data.upper) throw new Refusal('upper', 'Give a least, a most, or both.');
    readLimit(data);
  },
});

export type Override = DefinitionOf<typeof overrideKind>;

export function overridesOf(projectId: string, definitions: Definitions): Override[] {
  return definitions.inUse(overrideKind).filter((override) => override.projectId === projectId);
}

export function limitOfOverride({ data }: Override): Limit {
  return { ...readLimit(data), ...OVERRIDE_CITATION };
}

function givingWay(limit: Limit, overrides: Limit[]): Limit {
  return overrides.length > 0
    ? { ...limit, unless: overrides.map(({ when = {} }) => when) }
    : limit;
}

/** A limit, side by side, each side giving way only to the overrides that set that side. */
export function underOverrides(limit: Limit, all: Limit[]): Limit[] {
  const overrides = all.filter(({ rule }) => rule === limit.rule);
  if (overrides.length === 0) return [limit];
  if (!hasBound(limit)) return [givingWay(limit, overrides)];

  const { lower, upper, ...rest } = limit;
  const bounds = { lower, upper };
  const setting = (side: Side): Limit[] => overrides.filter((each) => each[side] !== undefined);
  return SIDES.filter((side) => bounds[side] !== undefined).map((side) =>
    givingWay({ ...rest, [side]: bounds[side] }, setting(side)),
  );
}
