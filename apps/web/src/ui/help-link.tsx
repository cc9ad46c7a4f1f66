import { CircleHelp } from 'lucide-react';
import { useRouter } from 'next/router';
import type { ReactNode } from 'react';
import { usePathname } from '@/lib/address';
import { DownloadLink } from './button';

/** Opens the manual, which finds the screen's page in `HELP_PAGES` and keeps the way back. */
export function HelpLink({ screen }: { screen?: 'sign-in' }): ReactNode {
  const path = usePathname();
  // After the `#`, since a one-time link's address holds a secret that no log may get.
  const asked = new URLSearchParams({ screen: screen ?? path, from: useRouter().asPath });
  return (
    <DownloadLink
      href={`/manual/#${asked}`}
      variant="quiet"
      icon={CircleHelp}
      className="max-sm:px-0"
    >
      <span className="max-sm:sr-only">Help</span>
    </DownloadLink>
  );
}
