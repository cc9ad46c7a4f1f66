import { ROLE_NAMES } from '@castbook/contracts';
import type { ReactNode } from 'react';
import { useActor } from '@/data/hooks/session';
import { useApi } from '@/data/hooks/use-api';
import { PasswordCard, UnitsCard } from '@/features/people/own/preferences';
import { SessionCards } from '@/features/people/own/sessions';
import { Columns } from '@/ui/card';
import { Screen } from '@/ui/screen';
import { Loaded, Notice } from '@/ui/states';

export default function AccountPage(): ReactNode {
  const { name, role, plant } = useActor();
  const query = useApi('/account');
  const login = query.data ? ` (${query.data.login})` : '';
  return (
    <Screen
      title="Your account"
      about={`${name}${login}, ${ROLE_NAMES[role].toLowerCase()} at ${plant.name}`}
    >
      <Loaded query={query}>
        {(account) => (
          <Columns>
            <UnitsCard account={account} />
            {account.sessionKind === 'sign-in' ? (
              <>
                <PasswordCard account={account} />
                <SessionCards />
              </>
            ) : (
              <Notice>
                {plant.isSample
                  ? 'The sample’s accounts have no passwords or API tokens.'
                  : 'To change your password or make an API token, sign in with your password.'}
              </Notice>
            )}
          </Columns>
        )}
      </Loaded>
    </Screen>
  );
}
