import type { TabletAccess } from '@castbook/contracts';
import type { ReactNode } from 'react';
import { GettingOn } from '@/accounts/tablets/getting-on';
import { useApi } from '@/data/use-api';
import { SettingsScreen } from '@/shell/settings-screen';
import { Loaded } from '@/ui/states';

export default function TabletsPage(): ReactNode {
  return (
    <SettingsScreen
      title="Tablets"
      about="Done once for each tablet, so that it can work offline and scan labels."
    >
      <Loaded query={useApi<TabletAccess>('/tablet-access')}>
        {(access) => <GettingOn {...access} />}
      </Loaded>
    </SettingsScreen>
  );
}
