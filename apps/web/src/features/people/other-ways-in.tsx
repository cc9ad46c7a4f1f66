import { PROVIDER_FAILURES } from '@castbook/contracts';
import { useQuery } from '@tanstack/react-query';
import { KeyRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { apiUrl, get } from '@/data/api/client';
import { usePathname, useSearchParams } from '@/lib/address';
import { ButtonLink, DownloadLink } from '@/ui/button';
import { Notice } from '@/ui/states';
import { setUpToken } from './set-up-token';

/** What the sign-in screen offers besides a password. */
export function OtherWaysIn(): ReactNode {
  const { data: options } = useQuery({
    queryKey: ['sign-in options'],
    queryFn: () => get('/session/options'),
  });
  const path = usePathname();
  const search = useSearchParams();
  const failure = Object.entries(PROVIDER_FAILURES).find(([key]) => key === search.get('sign-in'));
  const returnTo = failure || search.size === 0 ? path : `${path}?${search}`;

  if (options?.isSetUp === false) {
    return (
      <Notice action={setUpToken.read() && <ButtonLink href="/welcome/">Go on</ButtonLink>}>
        No plant is set up yet. Open the one-time link that Castbook printed when it started.
      </Notice>
    );
  }
  return (
    <>
      {failure && <Notice tone="fail">{failure[1]}</Notice>}
      {options?.provider && (
        <DownloadLink icon={KeyRound} href={apiUrl('/session/openid', { returnTo })}>
          Sign in with {options.provider}
        </DownloadLink>
      )}
      <p className="text-sm text-muted">
        Forgot your password? Your administrator can give you a link.
      </p>
    </>
  );
}
