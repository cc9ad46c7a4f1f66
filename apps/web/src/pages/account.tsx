import { ROLE_NAMES, type OwnAccount } from '@castbook/contracts';
import type { ReactNode } from 'react';
import { PasswordCard, UnitsCard } from '@/accounts/own/preferences';
import { SessionCards } from '@/accounts/own/sessions';
import { useActor } from '@/data/session';
import { useApi } from '@/data/use-api';
import { Columns } from '@/ui/card';
import { Screen } from '@/ui/screen';
import { Loaded, Notice } from '@/ui/states';

export default function AccountPage(): ReactNode {
  const { name, role, plant } = useActor();
  const query = useApi<OwnAccount>('/account');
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
