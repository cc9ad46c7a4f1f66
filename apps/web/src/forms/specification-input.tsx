import { BUILT_IN_SPECIFICATIONS } from '@castbook/engine';
import type { ReactNode } from 'react';
import type { ControlProps } from './control';
import { Select } from './simple-inputs';

export function SpecificationInput(props: ControlProps<'specification'>): ReactNode {
  const offered = BUILT_IN_SPECIFICATIONS.filter(({ isBase }) => isBase === props.input.base);
  return <Select {...props} options={offered.map(({ id, name }) => [id, name])} />;
}
