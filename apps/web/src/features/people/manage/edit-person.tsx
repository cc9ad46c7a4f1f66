import type { ListedPerson } from '@castbook/contracts';
import { KeyRound, UserX } from 'lucide-react';
import type { ReactNode } from 'react';
import { FormFrame } from '@/components/forms/form-frame';
import { useForm } from '@/components/forms/use-form';
import type { Values } from '@/components/forms/values';
import { send } from '@/data/api/client';
import { useShow } from '@/data/hooks/session';
import { useAction } from '@/lib/use-action';
import { Button } from '@/ui/button';
import { useConfirm } from '@/ui/confirm';
import { Notice } from '@/ui/states';
import { LinkToHandOver } from './link-to-hand-over';
import { PersonFields } from './person-fields';
import { changeFormSchema, formValuesOf, personFrom } from './person-form';

export function EditPerson({
  person,
  close,
}: {
  person: ListedPerson;
  close: () => void;
}): ReactNode {
  const { userId, name, role, projectIds, expiresAt, retired, standing, isShared } = person;
  const { timeZone } = useShow();
  const confirm = useConfirm();
  const put = (change: Values): Promise<void> =>
    send('PUT', `/people/${userId}`, change).then(close);
  const save = useAction((values: Values) => put(personFrom(values, timeZone)));
  const end = useAction(() => put({ name, role, projectIds, expiresAt, retired: true }));
  const offer = useAction(() => send('POST', `/people/${userId}/link`));
  const form = useForm({
    schema: changeFormSchema,
    initial: formValuesOf(person, timeZone),
    onSubmit: save.mutateAsync,
  });

  const askToEnd = async (): Promise<void> => {
    const body = 'They are signed out at once. Their records stay, under their name.';
    if (await confirm({ title: `End access for ${name}?`, body, yes: 'End access' })) end.mutate();
  };
  const error = end.error ?? offer.error;

  if (offer.data) return <LinkToHandOver name={name} link={offer.data} />;
  return (
    <>
      <FormFrame form={form} submitLabel={retired ? 'Give access back' : 'Save'}>
        <PersonFields form={form} />
      </FormFrame>
      {!retired && (
        <div className="flex flex-wrap gap-2 border-t pt-4">
          <Button
            icon={KeyRound}
            disabled={isShared || offer.isPending}
            onClick={() => offer.mutate()}
          >
            {standing === 'invited' ? 'New link' : 'Reset password'}
          </Button>
          <Button variant="danger" icon={UserX} onClick={askToEnd}>
            End access
          </Button>
        </div>
      )}
      {isShared && (
        <p className="text-sm text-muted">
          This account belongs to another plant too, so only whoever runs the server can reset its
          password.
        </p>
      )}
      {error && <Notice tone="fail">{error.message}</Notice>}
    </>
  );
}
