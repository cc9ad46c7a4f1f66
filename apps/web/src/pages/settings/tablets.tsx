import type { ReactNode } from 'react';
import { SettingsScreen } from '@/components/settings/settings-screen';
import { useApi } from '@/data/hooks/use-api';
import { GettingOn } from '@/features/tablet-access/getting-on';
import { Loaded } from '@/ui/states';

export default function TabletsPage(): ReactNode {
  return (
    <SettingsScreen
      title="Tablets"
      about="Done once for each tablet, so that it can work offline and scan labels."
    >
      <Loaded query={useApi('/tablet-access')}>{(access) => <GettingOn {...access} />}</Loaded>
    </SettingsScreen>
  );
}
