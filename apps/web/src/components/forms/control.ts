import type { Field, Input } from '@castbook/contracts';

/** What every input gets from its field. */
export interface ControlProps<Type extends Input['type'] = Input['type']> {
  field: Field;
  input: Extract<Input, { type: Type }>;
  value: string;
  onChange: (value: string | boolean | undefined) => void;
  /** For the element that takes the focus: its id, name and ARIA state. */
  attributes: {
    id: string;
    name: string;
    'aria-invalid'?: boolean;
    'aria-describedby'?: string;
  };
}
