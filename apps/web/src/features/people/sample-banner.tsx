import { ROLE_NAMES } from '@castbook/contracts';
import { useMutation } from '@tanstack/react-query';
import { FlaskConical } from 'lucide-react';
import type { ReactNode } from 'react';
import { send } from '@/data/api/client';
import { useActor } from '@/data/hooks/session';
import { ButtonLink } from '@/ui/button';
import { startAfresh } from './start-afresh';

/** On every screen of the sample plant, printed ones too, and on no other. */
export function SampleBanner(): ReactNode {
  const actor = useActor();
  const switchRole = useMutation({
    mutationFn: (role: string) => send('PUT', '/sample/role', { role }),
    onSuccess: startAfresh,
  });
  if (!actor.plant.isSample) return null;

  return (
    <aside
      aria-label="Sample plant"
      className="flex flex-wrap items-center gap-x-3 gap-y-1 bg-accent-wash px-3 py-1.5 sm:px-5"
    >
      <p className="flex min-w-56 flex-1 items-center gap-2 font-semibold text-accent">
        <FlaskConical aria-hidden className="size-5 shrink-0" />
        {switchRole.error?.message ?? 'Every record here is synthetic.'}
      </p>
      <label className="flex items-center gap-2 font-medium whitespace-nowrap print:hidden">
        See it as
        <select
          className="control"
          value={actor.role}
          onChange={(event) => switchRole.mutate(event.target.value)}
        >
          {Object.entries(ROLE_NAMES).map(([role, name]) => (
            <option key={role} value={role}>
              {name}
            </option>
          ))}
        </select>
      </label>
      <ButtonLink href="/welcome/?step=set-up">Set up my plant</ButtonLink>
    </aside>
  );
}
