import type { ReactNode } from 'react';
import { SettingsScreen } from '@/components/settings/settings-screen';
import { usePlantDefinitions } from '@/data/hooks/use-plant-definitions';
import { SpecificationList } from '@/features/specifications/specification-list';
import { Loaded } from '@/ui/states';

export default function SpecificationsPage(): ReactNode {
  return (
    <SettingsScreen title="Specifications" about="A project takes one base, and adds its agencies.">
      <Loaded query={usePlantDefinitions()}>
        {(definitions) => <SpecificationList definitions={definitions} />}
      </Loaded>
    </SettingsScreen>
  );
}
