import { type ListedSession, ROLE_NAMES } from '@castbook/contracts';
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { send } from '@/data/api/client';
import { useShow } from '@/data/hooks/session';
import { useApi } from '@/data/hooks/use-api';
import { useAction } from '@/lib/use-action';
import { Badge } from '@/ui/badge';
import { Button } from '@/ui/button';
import { Card } from '@/ui/card';
import { DialogButton } from '@/ui/dialog';
import { Loaded, Notice } from '@/ui/states';
import { NewToken } from './new-token';

function SessionList({ sessions, verb }: { sessions: ListedSession[]; verb: string }): ReactNode {
  const show = useShow();
  const revoke = useAction((id: string) => send('DELETE', `/account/sessions/${id}`));
  return (
    <>
      <ul className="divide-y">
        {sessions.map(({ id, name, role, plantName, createdAt, expiresAt, isCurrent }) => (
          <li key={id} className="flex min-h-16 items-center justify-between gap-3 py-2">
            <div>
              <p className="font-semibold">{name}</p>
              <p className="text-sm text-muted">
                {role
                  ? `${ROLE_NAMES[role]} at ${plantName}, until ${show.instant(expiresAt)}`
                  : `${plantName}, since ${show.instant(createdAt)}`}
              </p>
            </div>
            {isCurrent ? (
              <Badge tone="accent">This device</Badge>
            ) : (
              <Button
                className="shrink-0"
                aria-label={`${verb} ${name}`}
                onClick={() => revoke.mutate(id)}
              >
                {verb}
              </Button>
            )}
          </li>
        ))}
      </ul>
      {revoke.error && <Notice tone="fail">{revoke.error.message}</Notice>}
    </>
  );
}

export function SessionCards(): ReactNode {
  const newToken = (
    <DialogButton icon={Plus} label="New token">
      {() => <NewToken />}
    </DialogButton>
  );
  return (
    <Loaded query={useApi('/account/sessions')}>
      {(sessions) => (
        <>
          <Card title="Where you are signed in">
            <SessionList
              verb="Sign out"
              sessions={sessions.filter(({ kind }) => kind !== 'token')}
            />
          </Card>
          <Card title="API tokens" actions={newToken}>
            <p className="text-muted">For a program that reads or records in your name.</p>
            <SessionList verb="Revoke" sessions={sessions.filter(({ kind }) => kind === 'token')} />
          </Card>
        </>
      )}
    </Loaded>
  );
}
