import { byHandKind, lineOf, type PourFile, projectsOf, type Receipt } from '@castbook/records';
import { TriangleAlert } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Fields } from '@/components/forms/fields';
import { FormFrame } from '@/components/forms/form-frame';
import { SingleField } from '@/components/forms/single-field';
import { useEntryForm } from '@/components/forms/use-entry-form';
import type { Form } from '@/components/forms/use-form';
import { useMay } from '@/data/hooks/session';
import { DialogButton } from '@/ui/dialog';
import { PiecePicker } from './piece-picker';

export const RAISE_TITLE = 'Raise a nonconformance';

interface RaiseProps {
  file: PourFile;
  pieceId?: string;
}

function WrittenFor({ file, form }: { file: PourFile; form: Form }): ReactNode {
  const options = Object.fromEntries(projectsOf(file).map(({ id, name }) => [id, name]));
  const help =
    "This project's inspector reads your words. The others see only that their pieces are held.";
  return (
    <SingleField
      field={{
        name: 'projectId',
        title: 'Written for',
        help,
        optional: false,
        input: { type: 'choice', options },
      }}
      path="projectId"
      value={form.values.projectId}
      error={form.errors.projectId}
      onChange={(value) => form.set('projectId', value)}
    />
  );
}

export function RaiseForm({
  file,
  pieceId,
  onSaved,
}: RaiseProps & { onSaved: (receipt: Receipt) => void }): ReactNode {
  const line = lineOf(file);
  const projects = projectsOf(file);
  const [chosen, setChosen] = useState(pieceId ? [pieceId] : line.map(({ id }) => id));
  const isWholePour =
    line.every(({ id }) => chosen.includes(id)) && !(pieceId && line.length === 1);
  const asksProject = isWholePour && projects.length > 1;

  const reach = isWholePour ? { pieceIds: undefined } : { pieceIds: chosen };
  const project = asksProject ? {} : { projectId: isWholePour ? projects[0]?.id : undefined };
  const form = useEntryForm({
    file,
    kind: byHandKind,
    preset: { ...reach, ...project },
    draft: `${byHandKind.name} ${file.id} ${pieceId}`,
    onSaved,
  });

  return (
    <FormFrame form={form} submitLabel={isWholePour ? 'Hold the whole pour' : 'Hold these pieces'}>
      {line.length > 0 && (
        <PiecePicker legend="Pieces to hold" pieces={line} chosen={chosen} onChange={setChosen} />
      )}
      <Fields form={form} names={['title', 'severity', 'details']} />
      {asksProject && <WrittenFor file={file} form={form} />}
    </FormFrame>
  );
}

export function RaiseButton(props: RaiseProps): ReactNode {
  if (!useMay(byHandKind.permission)) return null;
  return (
    <DialogButton icon={TriangleAlert} label="Raise NC" title={RAISE_TITLE}>
      {(close) => <RaiseForm {...props} onSaved={close} />}
    </DialogButton>
  );
}
