import type { ReactNode } from 'react';
import { SettingsScreen } from '@/components/settings/settings-screen';
import { useActor, useMay } from '@/data/hooks/session';
import { AnotherPlant, ThisPlant } from '@/features/people/plant-settings';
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
