import type { OpenIdConfig } from '../../platform/config';

export type Claims = Record<string, unknown>;

/** One company's directory. Entra's issuers for any company, or for personal accounts, do not match. */
const ENTRA_TENANT =
  /^https:\/\/login\.microsoftonline\.(com|us)\/(?!9188040d-6c67-4c5b-b112-36a304b66dad)[0-9a-f-]{36}\/v2\.0\/?$/i;

function trustedLoginIn(claims: Claims, issuer: string): unknown {
  // Some providers let anyone type any address into their profile.
  if (claims.email_verified === true) return claims.email;
  if (!ENTRA_TENANT.test(issuer)) return undefined;
  // Entra ID never sends `email_verified`. It names a guest's own provider in `idp`.
  if (claims.xms_edov === true && claims.email) return claims.email;
  return claims.idp === undefined ? claims.preferred_username : undefined;
}

/** The login that the provider vouches for, if any. */
export function loginIn(
  claims: Claims,
  { issuer, loginClaim }: Pick<OpenIdConfig, 'issuer' | 'loginClaim'>,
): string | undefined {
  const login = loginClaim ? claims[loginClaim] : trustedLoginIn(claims, issuer);
  return typeof login === 'string' ? login.toLowerCase() : undefined;
}
