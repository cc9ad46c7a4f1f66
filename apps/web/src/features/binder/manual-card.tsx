import { type Day, formatDay } from '@castbook/engine';
import { Definitions, manualsInForce, qcManualKind, settingsHref } from '@castbook/records';
import type { ReactNode } from 'react';
import { EntryButton } from '@/components/forms/entry-form';
import { PICKER_QUERY } from '@/data/api/client';
import { useDefinitions } from '@/data/hooks/definitions';
import { Card } from '@/ui/card';
import { Loaded } from '@/ui/states';
import { TextLink } from '@/ui/text-link';
import { AttachmentLink } from '@/components/attachment-link';

export function ManualCard({ today }: { today: Day }): ReactNode {
  return (
    <Loaded query={useDefinitions(qcManualKind, PICKER_QUERY)}>
      {({ items }) => {
        const inForce = manualsInForce(new Definitions(items), { from: today, to: today });
        const add = (
          <EntryButton
            kind={qcManualKind}
            initial={{ name: inForce[0]?.manual.data.name, effectiveOn: today }}
            label={items.length > 0 ? 'Add a revision' : 'Attach the manual'}
          />
        );
        return (
          <Card title="The plant’s QC manual" actions={add}>
            {inForce.map(({ manual: { id, name, data } }) => (
              <p key={id} className="flex flex-wrap items-center gap-x-3">
                <AttachmentLink definitionId={id} hash={data.document}>
                  {name}
                </AttachmentLink>
                <span className="text-muted">In force from {formatDay(data.effectiveOn)}</span>
              </p>
            ))}
            {items.length === 0 && (
              <p className="text-muted">Attach it, and the binder names its revision.</p>
            )}
            {items.length > inForce.length && (
              <TextLink href={settingsHref(qcManualKind)}>Every revision</TextLink>
            )}
          </Card>
        );
      }}
    </Loaded>
  );
}
