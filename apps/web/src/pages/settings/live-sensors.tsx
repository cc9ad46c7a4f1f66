import { SettingsScreen } from '@/components/settings/settings-screen';
import { useMay } from '@/data/hooks/session';
import { OutsideAddressCards } from '@/features/alerts/outside-addresses';
import { BrokerCard } from '@/features/curing/sensors/broker-card';
import { GatewayCard } from '@/features/curing/sensors/gateway-card';
import { TokensCard } from '@/features/curing/sensors/tokens-card';
import { Columns } from '@/ui/card';
import { Notice } from '@/ui/states';
import type { ReactNode } from 'react';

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
            <GatewayCard />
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
