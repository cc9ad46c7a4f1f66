import type { Page } from '@castbook/contracts';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button } from './button';

export interface ListState {
  /** The query that the list's route takes. */
  query: Record<string, string>;
  /** Changing a filter goes back to the first page. */
  set: (name: string, value: string) => void;
}

export function useListState(initial: Record<string, string> = {}): ListState {
  const [query, setQuery] = useState(initial);
  return { query, set: (name, value) => setQuery({ ...query, page: '1', [name]: value }) };
}

export function ListControls({ children }: { children: ReactNode }): ReactNode {
  return <div className="flex flex-wrap items-center gap-2">{children}</div>;
}

export function SearchBox({ list, label }: { list: ListState; label: string }): ReactNode {
  return (
    <input
      type="search"
      aria-label={label}
      placeholder={label}
      className="control flex-1 basis-48 placeholder:text-muted"
      value={list.query.search ?? ''}
      onChange={(event) => list.set('search', event.target.value)}
    />
  );
}

interface FilterProps {
  list: ListState;
  name: string;
  label: string;
  /** What the list shows with no choice made: "Every stage". */
  all: string;
  options: Record<string, string>;
}

export function Filter({ list, name, label, all, options }: FilterProps): ReactNode {
  return (
    <select
      aria-label={label}
      className="control w-auto max-w-full"
      value={list.query[name] ?? ''}
      onChange={(event) => list.set(name, event.target.value)}
    >
      <option value="">{all}</option>
      {Object.entries(options).map(([value, text]) => (
        <option key={value} value={value}>
          {text}
        </option>
      ))}
    </select>
  );
}

export function Pager({ list, page }: { list: ListState; page: Page<unknown> }): ReactNode {
  if (page.page === 1 && !page.hasMore) return null;
  const turn = (by: number) => () => list.set('page', String(page.page + by));
  return (
    <div className="flex items-center justify-between gap-2">
      <Button icon={ChevronLeft} disabled={page.page === 1} onClick={turn(-1)}>
        Previous
      </Button>
      <span className="text-muted">Page {page.page}</span>
      <Button icon={ChevronRight} disabled={!page.hasMore} onClick={turn(1)}>
        Next
      </Button>
    </div>
  );
}
