import { AGGREGATE_RULES } from '../aggregates/rules';
import { AS_BUILT_RULES } from '../as-built/rules';
import { BATCHING_RULES } from '../batching/rules';
import { CAMBER_RULES } from '../camber/rules';
import { CONCRETE_RULES } from '../concrete/rules';
import { CURING_RULES } from '../curing/rules';
import { STRENGTH_RULES } from '../cylinders/rules';
import { DEFECT_RULES } from '../inspections/cosmetic-defect';
import { TOLERANCE_RULES, type ToleranceRuleId } from '../inspections/rules';
import type { Chapter, Rule } from '../limits';
import { STRESSING_RULES } from '../stressing/rules';

/** In the order of a pour's day. */
const TOPICS = {
  stressing: { title: 'Stressing', rules: Object.values(STRESSING_RULES) },
  batching: { title: 'Batch tickets', rules: Object.values(BATCHING_RULES) },
  concrete: { title: 'Fresh concrete', rules: Object.values(CONCRETE_RULES) },
  curing: { title: 'Curing', rules: Object.values(CURING_RULES) },
  cylinders: { title: 'Strength', rules: Object.values(STRENGTH_RULES) },
  camber: { title: 'Camber', rules: Object.values(CAMBER_RULES) },
  inspections: {
    title: 'Product and erection tolerances',
    rules: [...Object.values(TOLERANCE_RULES), ...Object.values(DEFECT_RULES)],
  },
  asBuilt: { title: 'As-built checks', rules: Object.values(AS_BUILT_RULES) },
  aggregates: { title: 'Aggregates', rules: Object.values(AGGREGATE_RULES) },
} satisfies Record<string, Chapter>;

export type Topic = keyof typeof TOPICS;

export type RuleId =
  | (typeof TOPICS)[Exclude<Topic, 'inspections'>]['rules'][number]['id']
  | (typeof DEFECT_RULES)[keyof typeof DEFECT_RULES]['id']
  | ToleranceRuleId;

export const TOPIC_NAMES = Object.keys(TOPICS) as Topic[];

export const CHAPTERS: Chapter[] = Object.values(TOPICS);

export const RULES: ReadonlyMap<string, Rule> = new Map(
  CHAPTERS.flatMap((chapter) => chapter.rules).map((rule) => [rule.id, rule]),
);
