import { type ReactNode, useId } from 'react';

interface PickerProps {
  label: string;
  value?: string;
  /** What it shows with no choice made. Without this, a choice cannot be taken back. */
  none?: string;
  options: [value: string, text: string][];
  note?: string;
  onPick: (value: string) => void;
}

export function Picker({ label, value = '', none, options, note, onPick }: PickerProps): ReactNode {
  const id = useId();
  return (
    <div className="flex min-w-0 flex-col gap-1">
      <label htmlFor={id} className="font-medium">
        {label}
      </label>
      <select
        id={id}
        className="control"
        value={value}
        onChange={({ target }) => onPick(target.value)}
      >
        <option value="" disabled={!none}>
          {none ?? 'Choose…'}
        </option>
        {options.map(([each, text]) => (
          <option key={each} value={each}>
            {text}
          </option>
        ))}
      </select>
      {note && <p className="truncate text-sm text-muted">{note}</p>}
    </div>
  );
}
