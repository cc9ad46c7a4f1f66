import { apiUrl, type Query } from '@/data/api/client';
import { FileLink } from '@/components/file-link';
import { SHEET_FORMAT_NAMES } from '@castbook/contracts';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';

interface FormatLinksProps {
  path: string;
  query?: Query;
  /** Tells these links from others on the screen. */
  of: string;
}

export function FormatLinks({ path, query, of }: FormatLinksProps): ReactNode {
  return (
    <span className="inline-flex flex-wrap gap-2">
      {Object.entries(SHEET_FORMAT_NAMES).map(([format, name]) => (
        <FileLink
          key={format}
          variant="quiet"
          icon={Download}
          aria-label={`${of}: ${name}`}
          href={apiUrl(path, { ...query, format })}
        >
          {name}
        </FileLink>
      ))}
    </span>
  );
}
