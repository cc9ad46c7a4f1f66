import { pieceHref, pourHref, projectHref } from '@/lib/routes';
import { Badge } from '@/ui/badge';
import { Link } from '@/ui/link';
import { Loaded } from '@/ui/states';
import { type Found, FOUND_TYPE_NAMES } from '@castbook/contracts';
import { Search } from 'lucide-react';
import { useRouter } from 'next/router';
import { type ReactNode, useState } from 'react';
import { useSearch } from './use-search';

const HREFS: Record<Found['type'], (id: string) => string> = {
  piece: pieceHref,
  pour: pourHref,
  project: projectHref,
  heat: (heat) => `/trace/?heat=${encodeURIComponent(heat)}`,
};

function Results({ found }: { found: Found[] }): ReactNode {
  if (found.length === 0) return <p className="py-3 text-muted">Nothing matches.</p>;
  return (
    <ul className="divide-y">
      {found.map(({ type, id, name, about }) => (
        <li key={`${type} ${id}`}>
          <Link href={HREFS[type](id)} className="flex min-h-13 flex-wrap items-center gap-x-3">
            <Badge>{FOUND_TYPE_NAMES[type]}</Badge>
            <span className="link">{name}</span>
            <span className="text-muted">{about}</span>
          </Link>
        </li>
      ))}
    </ul>
  );
}

export function PlantSearch(): ReactNode {
  const router = useRouter();
  const [typed, setTyped] = useState('');
  const text = typed.trim();
  const query = useSearch(text);
  const first = query.isPlaceholderData ? undefined : query.data?.[0];

  return (
    <form
      role="search"
      className="relative"
      onSubmit={(event) => {
        event.preventDefault();
        if (first) router.push(HREFS[first.type](first.id));
      }}
    >
      <Search aria-hidden className="absolute top-3.5 left-3 size-5 text-muted" />
      <input
        type="search"
        aria-label="Find a piece, yard location, pour, project or heat"
        placeholder="Find a piece, yard location, pour, project or heat"
        className="control pl-10 placeholder:text-muted"
        value={typed}
        onChange={(event) => setTyped(event.target.value)}
      />
      {text && (
        <div className="mt-1 rounded-xl border bg-card px-4 shadow-lg">
          <Loaded query={query}>{(found) => <Results found={found} />}</Loaded>
        </div>
      )}
    </form>
  );
}
