import type { ReactNode } from 'react';
import { AnotherPlant, ThisPlant } from '@/accounts/plant-settings';
import { useActor, useMay } from '@/data/session';
import { SettingsScreen } from '@/shell/settings-screen';
import { Notice } from '@/ui/states';

export default function PlantPage(): ReactNode {
  const { isSample } = useActor().plant;
  const mayChange = useMay('administer') && !isSample;
  return (
    <SettingsScreen title="Plant settings">
      {mayChange ? (
        <>
          <ThisPlant />
          <AnotherPlant />
        </>
      ) : (
        <Notice>
          {isSample
            ? 'The sample’s settings cannot be changed.'
            : 'Only an administrator can change these.'}
        </Notice>
      )}
    </SettingsScreen>
  );
}
