import { specificationsOf } from '@castbook/records';
import type { ReactNode } from 'react';
import { useSearchParams } from '@/data/address';
import { SettingsScreen } from '@/shell/settings-screen';
import { SpecificationScreen } from '@/specifications/specification-screen';
import { usePlantDefinitions } from '@/specifications/use-plant-definitions';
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
