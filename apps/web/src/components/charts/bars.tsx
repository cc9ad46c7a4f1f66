import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';

export interface Bar {
  label: string;
  /** Its length, from 0 to 1. */
  share: number;
  figure: string;
  /** The records behind it, which it opens to. */
  records: ReactNode;
}

export function Bars({ bars }: { bars: Bar[] }): ReactNode {
  return (
    <div className="divide-y">
      {bars.map(({ label, share, figure, records }) => (
        <details key={label} className="group">
          <summary className="grid min-h-14 cursor-pointer grid-cols-[auto_1fr_auto] content-center items-center gap-x-2 gap-y-1 py-2">
            <ChevronRight
              aria-hidden
              className="row-span-2 size-5 text-accent group-open:rotate-90"
            />
            <span className="font-medium">{label}</span>
            <b className="figure">{figure}</b>
            <span aria-hidden className="col-span-2 h-2.5 rounded-full bg-sunken">
              <span
                className="block h-full rounded-full bg-accent"
                style={{ width: `${100 * share}%` }}
              />
            </span>
          </summary>
          <div className="pb-2 pl-7">{records}</div>
        </details>
      ))}
    </div>
  );
}
