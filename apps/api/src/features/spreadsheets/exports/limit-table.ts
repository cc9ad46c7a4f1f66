import { type Actor, id, withDefault } from '@castbook/contracts';
import {
  CHAPTERS,
  type Facts,
  factsOfMember,
  formatPhrase,
  needsConfirming,
  type Phrase,
  PRODUCT_NAMES,
  Refusal,
} from '@castbook/engine';
import type { OutputTable } from '@castbook/readers';
import {
  casesOf,
  conditionsInWords,
  Definitions,
  governingOf,
  isCaseShown,
  limitInWords,
  limitsInForce,
  type Mark,
  markKind,
  memberOfMark,
  type Project,
  projectKind,
  SIDES,
} from '@castbook/records';
import * as z from 'zod/mini';
import type { DefinitionLists } from '../../definitions/definition-lists';
import { tableOf } from './tables';

export const limitQuerySchema = z.object({
  projectId: id(),
  subject: z
    .optional(z.string())
    .check(z.describe("A mark's id, or a product. Left out, every case is listed.")),
  shown: z.optional(z.enum(['unconfirmed', 'override', 'open'])),
  search: withDefault(z.string(), ''),
});

export type LimitQuery = z.output<typeof limitQuerySchema>;

async function factsOf(lists: DefinitionLists, actor: Actor, subject?: string): Promise<Facts> {
  if (subject === undefined) return {};
  if (Object.hasOwn(PRODUCT_NAMES, subject)) return { product: subject };
  if (!id().safeParse(subject).success) throw new Refusal('subject', 'This is no mark or product.');
  const { definition } = await lists.detail(actor, subject, markKind);
  return factsOfMember(memberOfMark((definition as Mark).data));
}

/** A row for each limit in each case, saying whether it is the one that governs. */
export async function limitTable(
  lists: DefinitionLists,
  actor: Actor,
  query: LimitQuery,
): Promise<OutputTable> {
  const { definition, referenced } = await lists.detail(actor, query.projectId, projectKind);
  const inForce = limitsInForce(
    definition as Project,
    new Definitions([definition, ...referenced]),
  );
  const facts = await factsOf(lists, actor, query.subject);
  const wanted = query.search.trim().toLowerCase();

  const rules = CHAPTERS.flatMap(({ title, rules }) =>
    rules.map((rule) => ({ chapter: title, rule })),
  );
  const rows = rules
    .filter(({ chapter, rule }) => `${chapter} ${rule.title}`.toLowerCase().includes(wanted))
    .flatMap(({ chapter, rule }) => {
      const cases = casesOf(
        inForce.filter((limit) => limit.rule === rule.id),
        facts,
      );
      return cases
        .filter((each) => isCaseShown(each, query.shown))
        .flatMap(({ when, limits }) => {
          const governing = SIDES.flatMap((side) => governingOf(limits, side, facts)).map(
            (each) => each.limit,
          );
          return limits.map((limit) => ({
            chapter,
            rule,
            when,
            limit,
            governs: governing.includes(limit),
          }));
        });
    });

  const words = (phrase: Phrase): string =>
    formatPhrase(phrase, { units: actor.units, timeZone: actor.plant.timeZone });
  return tableOf(`Limits of ${definition.name}`, rows, {
    Chapter: ({ chapter }) => chapter,
    Rule: ({ rule }) => rule.title,
    When: ({ when }) => words(conditionsInWords(when)),
    Limit: ({ limit }) => words(limitInWords(limit)),
    Governs: ({ governs }) => (governs ? 'Yes' : 'No'),
    Specification: ({ limit }) => limit.specification,
    Source: ({ limit }) => limit.source,
    Mark: ({ limit }) =>
      needsConfirming(limit) ? 'recalled: confirm against your copy' : limit.mark,
    'Confirmed by': ({ limit }) => limit.confirmed?.by,
  });
}
