import type { ReactNode } from 'react';
import { OutsideAddressCards } from '@/alerts/outside-addresses';
import { useMay } from '@/data/session';
import { BrokerCard } from '@/sensors/broker-card';
import { TokensCard } from '@/sensors/tokens-card';
import { SettingsScreen } from '@/shell/settings-screen';
import { Columns } from '@/ui/card';
import { Notice } from '@/ui/states';

export default function LiveSensorsPage(): ReactNode {
  const isAdministrator = useMay('administer');
  return (
    <SettingsScreen
      title="Live sensors and alerts"
      about="How readings come in, and where alerts go out."
    >
      {isAdministrator ? (
        <Columns>
          <div className="flex flex-col gap-4">
            <TokensCard />
            <BrokerCard />
          </div>
          <div className="flex flex-col gap-4">
            <OutsideAddressCards />
          </div>
        </Columns>
      ) : (
        <Notice>Only an administrator sets these.</Notice>
      )}
    </SettingsScreen>
  );
}
