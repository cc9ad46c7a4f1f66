import { specificationsOf } from '@castbook/records';
import type { ReactNode } from 'react';
import { SettingsScreen } from '@/components/settings/settings-screen';
import { usePlantDefinitions } from '@/data/hooks/use-plant-definitions';
import { SpecificationScreen } from '@/features/specifications/specification-screen';
import { useSearchParams } from '@/lib/address';
import { Empty, Loaded } from '@/ui/states';

export default function SpecificationPage(): ReactNode {
  const id = useSearchParams().get('id');
  return (
    <Loaded query={usePlantDefinitions()}>
      {(definitions) => {
        const specification = specificationsOf(definitions).find((each) => each.id === id);
        if (specification)
          return <SpecificationScreen key={id} {...{ specification, definitions }} />;
        return (
          <SettingsScreen title="Specification">
            <Empty title="The plant has no such specification" />
          </SettingsScreen>
        );
      }}
    </Loaded>
  );
}
