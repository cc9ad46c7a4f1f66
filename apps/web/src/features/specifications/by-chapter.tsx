import { CAMBER_RULES, CHAPTERS, type Rule } from '@castbook/engine';
import type { ReactNode } from 'react';
import { Card } from '@/ui/card';
import { Empty } from '@/ui/states';
import { TextLink } from '@/ui/text-link';

interface ByChapterProps<Row> {
  /** Only the rules whose title, or whose chapter's, holds this. */
  search?: string;
  rowsOf: (rule: Rule) => Row[];
  keyOf: (row: Row) => string;
  actions?: (rule: Rule, rows: Row[]) => ReactNode;
  children: (row: Row, rule: Rule) => ReactNode;
}

const BEYOND_THE_PLANS =
  'How far camber may lie beyond the least and greatest camber for shipping that the mark gives.';

/** For the rules whose figures would mislead by themselves. */
const EXPLANATIONS: Record<string, string> = {
  [CAMBER_RULES.planBounds.id]: BEYOND_THE_PLANS,
  [CAMBER_RULES.agencyBounds.id]: BEYOND_THE_PLANS,
};

function anchorOf(chapter: string): string {
  return chapter.toLowerCase().replaceAll(/\W+/g, '-');
}

function Contents({ titles }: { titles: string[] }): ReactNode {
  if (titles.length < 2) return null;
  return (
    <nav aria-label="Chapters" className="flex flex-wrap gap-x-5">
      {titles.map((title) => (
        <TextLink key={title} href={`#${anchorOf(title)}`}>
          {title}
        </TextLink>
      ))}
    </nav>
  );
}

/** A card for each chapter and a list for each rule, leaving out those with nothing to show. */
export function ByChapter<Row>(props: ByChapterProps<Row>): ReactNode {
  const { search = '', rowsOf, keyOf, actions, children } = props;
  const wanted = search.trim().toLowerCase();
  const chapters = CHAPTERS.map(({ title, rules }) => ({
    title,
    rules: rules
      .filter((rule) => `${title} ${rule.title}`.toLowerCase().includes(wanted))
      .map((rule) => ({ rule, rows: rowsOf(rule) }))
      .filter(({ rows }) => rows.length > 0),
  })).filter(({ rules }) => rules.length > 0);

  if (chapters.length === 0) return <Empty title="No limits here" />;
  const cards = chapters.map(({ title, rules }) => (
    <div key={title} id={anchorOf(title)} className="scroll-mt-4">
      <Card title={title}>
        {rules.map(({ rule, rows }) => (
          <div key={rule.id} role="group" aria-label={rule.title} className="border-t pt-2">
            <div className="flex flex-wrap items-center justify-between gap-2">
              <h3 className="font-bold">{rule.title}</h3>
              {actions?.(rule, rows)}
            </div>
            <p className="text-sm text-muted empty:hidden">{EXPLANATIONS[rule.id]}</p>
            <ul className="divide-y divide-dashed">
              {rows.map((row) => (
                <li
                  key={keyOf(row)}
                  className="flex flex-wrap items-center justify-end gap-x-2 py-2"
                >
                  {children(row, rule)}
                </li>
              ))}
            </ul>
          </div>
        ))}
      </Card>
    </div>
  ));
  return (
    <>
      <Contents titles={chapters.map(({ title }) => title)} />
      {cards}
    </>
  );
}
