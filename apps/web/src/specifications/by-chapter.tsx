import { CHAPTERS, type Rule } from '@castbook/engine';
import type { ReactNode } from 'react';
import { Card } from '@/ui/card';
import { Empty } from '@/ui/states';

interface ByChapterProps<Row> {
  /** Only the rules whose title, or whose chapter's, holds this. */
  search?: string;
  rowsOf: (rule: Rule) => Row[];
  keyOf: (row: Row) => string;
  actions?: (rule: Rule, rows: Row[]) => ReactNode;
  children: (row: Row, rule: Rule) => ReactNode;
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
  return chapters.map(({ title, rules }) => (
    <Card key={title} title={title}>
      {rules.map(({ rule, rows }) => (
        <div key={rule.id} role="group" aria-label={rule.title} className="border-t pt-2">
          <div className="flex flex-wrap items-center justify-between gap-2">
            <h3 className="font-bold">{rule.title}</h3>
            {actions?.(rule, rows)}
          </div>
          <ul className="divide-y divide-dashed">
            {rows.map((row) => (
              <li key={keyOf(row)} className="flex flex-wrap items-center justify-end gap-x-2 py-2">
                {children(row, rule)}
              </li>
            ))}
          </ul>
        </div>
      ))}
    </Card>
  ));
}
