import { Definitions, specificationsOf } from '@castbook/records';
import type { ReactNode } from 'react';
import { usePlantDefinitions } from '@/data/hooks/use-plant-definitions';
import type { ControlProps } from './control';
import { Select } from './simple-inputs';

const NONE = new Definitions([]);

export function SpecificationInput(props: ControlProps<'specification'>): ReactNode {
  const definitions = usePlantDefinitions().data ?? NONE;
  const offered = specificationsOf(definitions).filter(({ id, isBase }) => {
    const isInUse = id === props.value || !definitions.withId(id)?.retired;
    return isBase === props.input.base && isInUse;
  });
  return <Select {...props} options={offered.map(({ id, name }) => [id, name])} />;
}
