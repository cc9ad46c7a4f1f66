import { useMutation } from '@tanstack/react-query';
import { ArrowLeftRight, UserCog } from 'lucide-react';
import type { ReactNode } from 'react';
import { send } from '@/data/api/client';
import { useActor } from '@/data/hooks/session';
import { useApi } from '@/data/hooks/use-api';
import { Button, ButtonLink } from '@/ui/button';
import { Notice } from '@/ui/states';
import { startAfresh } from './start-afresh';

/** The way to a person's own page, and to their other plants. */
export function AccountLinks({ close }: { close: () => void }): ReactNode {
  const { plant } = useActor();
  const plants = useApi('/account').data?.plants ?? [];
  const switchTo = useMutation({
    mutationFn: (plantId: string) => send('PUT', '/account/plant', { plantId }),
    onSuccess: startAfresh,
  });
  return (
    <>
      <ButtonLink href="/account/" icon={UserCog} onClick={close}>
        Your account
      </ButtonLink>
      {plants
        .filter(({ id }) => id !== plant.id)
        .map(({ id, name }) => (
          <Button key={id} icon={ArrowLeftRight} onClick={() => switchTo.mutate(id)}>
            Switch to {name}
          </Button>
        ))}
      {switchTo.error && <Notice tone="fail">{switchTo.error.message}</Notice>}
    </>
  );
}
