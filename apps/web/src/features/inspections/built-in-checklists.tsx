import { EntryButton } from '@/components/forms/entry-form';
import { Card, Columns } from '@/ui/card';
import { CHECKLIST_STAGE_NAMES } from '@castbook/contracts';
import { SOURCE_MARK_MEANINGS } from '@castbook/engine';
import { BUILT_IN_CHECKLISTS, checklistKind } from '@castbook/records';
import { Copy } from 'lucide-react';
import type { ReactNode } from 'react';

export function BuiltInChecklists(): ReactNode {
  const cards = BUILT_IN_CHECKLISTS.map(({ name, stage, products, questions }) => (
    <Card
      key={name}
      title={name}
      actions={
        <EntryButton
          kind={checklistKind}
          preset={{ stage }}
          initial={{ name: CHECKLIST_STAGE_NAMES[stage], products, questions }}
          icon={Copy}
          label="Copy to edit"
        />
      }
    >
      <ol className="flex list-decimal flex-col gap-1 pl-6">
        {questions.map(({ question, mayNotApply }) => (
          <li key={question}>
            {question} {mayNotApply && <span className="text-sm text-muted">(or N/A)</span>}
          </li>
        ))}
      </ol>
      <p className="text-sm text-muted">
        {SOURCE_MARK_MEANINGS.house}, asked only of a product that none of yours covers.
      </p>
    </Card>
  ));
  return <Columns>{cards}</Columns>;
}
