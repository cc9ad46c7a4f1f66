import { type Definition, type DefinitionKind, Definitions } from '@castbook/records';
import { History, Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import { EntryButton } from '@/components/forms/entry-form';
import { Versions } from '@/components/records/versions';
import { useDefinition } from '@/data/hooks/definitions';
import { DialogButton } from '@/ui/dialog';
import { Loaded } from '@/ui/states';

interface Props {
  kind: DefinitionKind;
  definition: Definition;
}

/** What a form takes as `corrects`, to revise a definition. */
export function revisionOf({ recordId, data }: Definition): {
  id: string;
  body: { data: unknown };
} {
  return { id: recordId, body: { data } };
}

export function ReviseButton({ kind, definition, omit }: Props & { omit?: string[] }): ReactNode {
  return (
    <EntryButton
      {...{ kind, omit }}
      corrects={revisionOf(definition)}
      variant="quiet"
      icon={Pencil}
      label="Edit"
      aria-label={`Edit ${definition.name}`}
      title={`Edit ${definition.name}`}
    />
  );
}

interface HistoryProps {
  kind: DefinitionKind;
  definition: Pick<Definition, 'id' | 'name'>;
}

function Revisions({ kind, definition }: HistoryProps): ReactNode {
  return (
    <Loaded query={useDefinition(kind, definition.id)}>
      {({ revisions, referenced }) => (
        <Versions versions={revisions} definitions={new Definitions(referenced)} />
      )}
    </Loaded>
  );
}

export function RevisionsButton(props: HistoryProps): ReactNode {
  const title = `History of ${props.definition.name}`;
  return (
    <DialogButton wide variant="quiet" icon={History} label="" title={title} aria-label={title}>
      {() => <Revisions {...props} />}
    </DialogButton>
  );
}
