import type { ReactNode } from 'react';
import { SettingsScreen } from '@/shell/settings-screen';
import { SpecificationList } from '@/specifications/specification-list';
import { usePlantDefinitions } from '@/specifications/use-plant-definitions';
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
