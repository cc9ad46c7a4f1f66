import { ChevronRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';

interface FoldedProps {
  title: string;
  startsOpen?: boolean;
  children: ReactNode;
}

/** What few people need. It is not rendered while shut, so a form shows its errors elsewhere. */
export function Folded({ title, startsOpen = false, children }: FoldedProps): ReactNode {
  const [isOpen, setOpen] = useState(startsOpen);
  return (
    <div className="flex flex-col gap-3">
      <button
        type="button"
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
        className="group flex min-h-12 items-center gap-1 self-start text-left font-semibold text-accent"
      >
        <ChevronRight aria-hidden className="size-5 shrink-0 group-aria-expanded:rotate-90" />
        {title}
      </button>
      {isOpen && children}
    </div>
  );
}
