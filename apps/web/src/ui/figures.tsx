import type { ReactNode } from 'react';

export interface Labelled {
  label: string;
  value: ReactNode;
  /** Its words, where the value is more than plain text. */
  text?: string;
}

/** The few numbers that a person came for, large enough to read at arm's length. */
export function Figures({ figures }: { figures: Labelled[] }): ReactNode {
  return (
    <dl className="flex flex-wrap gap-x-8 gap-y-3">
      {figures.map(({ label, value }) => (
        <div key={label}>
          <dt className="eyebrow">{label}</dt>
          <dd className="text-2xl font-bold figure sm:text-3xl">{value}</dd>
        </div>
      ))}
    </dl>
  );
}

/** A sentence or a list, which a narrow column would stack word by word. */
function isLong(value: ReactNode): boolean {
  return typeof value === 'string' && value.length > 50;
}

export function Facts({ facts }: { facts: Labelled[] }): ReactNode {
  return (
    <dl className="grid grid-cols-[repeat(auto-fill,minmax(10rem,1fr))] gap-x-4 gap-y-3">
      {facts.map(({ label, value, text }) => (
        <div key={label} className={isLong(text ?? value) ? 'col-span-full' : undefined}>
          <dt className="text-sm text-muted">{label}</dt>
          <dd className="font-medium whitespace-pre-line">{value}</dd>
        </div>
      ))}
    </dl>
  );
}
