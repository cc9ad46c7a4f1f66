import { isLoopback, type OpenIdConfig } from '@castbook/api';
import { CommandError } from '../exit';

/** From the environment, because a secret on the command line shows in every process list. */
export function openIdFrom(env: NodeJS.ProcessEnv): OpenIdConfig | undefined {
  const { CASTBOOK_OIDC_ISSUER: issuer, CASTBOOK_OIDC_CLIENT_ID: clientId } = env;
  if (!issuer && !clientId) return undefined;
  if (!issuer || !clientId) {
    throw new CommandError('Set both CASTBOOK_OIDC_ISSUER and CASTBOOK_OIDC_CLIENT_ID.');
  }
  const url = URL.canParse(issuer) ? new URL(issuer) : undefined;
  if (!url || (url.protocol !== 'https:' && !isLoopback(url.hostname))) {
    throw new CommandError('CASTBOOK_OIDC_ISSUER must be an https:// address.');
  }
  return {
    issuer,
    clientId,
    clientSecret: env.CASTBOOK_OIDC_CLIENT_SECRET || undefined,
    name: env.CASTBOOK_OIDC_NAME || 'your company account',
    loginClaim: env.CASTBOOK_OIDC_LOGIN_CLAIM || undefined,
  };
}
