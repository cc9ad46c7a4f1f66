import { CHAPTERS } from '@castbook/engine';
import { type ReactNode, useState } from 'react';

interface RulePickerProps {
  isOffered?: (rule: string) => boolean;
  children: (rule: string) => ReactNode;
}

/** Asks which rule, and then shows what depends on it. */
export function RulePicker({ isOffered = () => true, children }: RulePickerProps): ReactNode {
  const [rule, setRule] = useState('');
  return (
    <>
      <select
        aria-label="Rule"
        className="control"
        value={rule}
        onChange={(event) => setRule(event.target.value)}
      >
        <option value="">Choose a rule…</option>
        {CHAPTERS.map(({ title, rules }) => (
          <optgroup key={title} label={title}>
            {rules
              .filter(({ id }) => isOffered(id))
              .map(({ id, title }) => (
                <option key={id} value={id}>
                  {title}
                </option>
              ))}
          </optgroup>
        ))}
      </select>
      {rule && <div key={rule}>{children(rule)}</div>}
    </>
  );
}
