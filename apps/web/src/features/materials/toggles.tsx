import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/ui/button';

interface TogglesProps {
  title: string;
  help?: string;
  options: { id: string; name: string }[];
  chosen: string[];
  onChange: (chosen: string[]) => void;
}

/** Any number of a list, a tap for each. */
export function Toggles({ title, help, options, chosen, onChange }: TogglesProps): ReactNode {
  if (options.length === 0) return null;
  return (
    <fieldset className="flex min-w-0 flex-col gap-2">
      <legend className="mb-1 font-medium">{title}</legend>
      <div className="flex flex-wrap gap-2">
        {options.map(({ id, name }) => {
          const isChosen = chosen.includes(id);
          return (
            <Button
              key={id}
              icon={isChosen ? Check : undefined}
              aria-pressed={isChosen}
              className="aria-pressed:border-accent aria-pressed:bg-accent-wash"
              onClick={() =>
                onChange(isChosen ? chosen.filter((each) => each !== id) : [...chosen, id])
              }
            >
              {name}
            </Button>
          );
        })}
      </div>
      {help && <p className="text-sm text-muted">{help}</p>}
    </fieldset>
  );
}
