import { notFound, type ProviderFailure } from '@castbook/contracts';
import { Injectable, Logger } from '@nestjs/common';
import * as client from 'openid-client';
import type { Member } from '../../access/sessions';
import { Config, type OpenIdConfig } from '../../platform/config';
import { Database } from '../../platform/database/database';
import { isLoopback } from '../../platform/http/loopback';
import { Accounts } from './accounts';
import { type Claims, loginIn } from './open-id-login';

/** What the browser keeps while it is away at the provider, so that any instance can finish. */
export interface Attempt {
  verifier: string;
  state: string;
  nonce: string;
}

/** Sign-in through the company's provider. It makes no accounts: a person must have been added. */
@Injectable()
export class OpenId {
  private readonly logger = new Logger('OpenID Connect');
  private discovered?: client.Configuration;

  constructor(
    private readonly config: Config,
    private readonly database: Database,
    private readonly accounts: Accounts,
  ) {}

  async begin(callback: URL): Promise<{ url: URL; attempt: Attempt } | ProviderFailure> {
    const provider = await this.provider();
    if (!provider) return 'unreachable';
    const attempt = {
      verifier: client.randomPKCECodeVerifier(),
      state: client.randomState(),
      nonce: client.randomNonce(),
    };
    const url = client.buildAuthorizationUrl(provider, {
      redirect_uri: callback.href,
      scope: 'openid email profile',
      code_challenge: await client.calculatePKCECodeChallenge(attempt.verifier),
      code_challenge_method: 'S256',
      state: attempt.state,
      nonce: attempt.nonce,
    });
    return { url, attempt };
  }

  async finish(answer: URL, attempt: Attempt): Promise<Member | ProviderFailure> {
    const provider = await this.provider();
    if (!provider) return 'unreachable';
    const claims = await this.claimsIn(provider, answer, attempt).catch((error) =>
      this.note(error),
    );
    if (!claims) return 'failed';

    const login = loginIn(claims, this.settings);
    if (!login) {
      return this.turnAway(
        `The provider sent no ${this.settings.loginClaim ?? 'verified email'}. Name another claim in CASTBOOK_OIDC_LOGIN_CLAIM. It sent ${Object.keys(claims).join(', ')}.`,
      );
    }
    const user = await this.database.user.findUnique({ where: { login } });
    if (!user) return this.turnAway(`Nobody has been added with the login ${login}.`);
    // An address that is handed on to someone else does not bring the account with it.
    const subject = `${this.settings.issuer} ${String(claims.sub)}`;
    if (this.isAnothers(user.openIdSubject, subject)) {
      return this.turnAway(`The login ${login} is tied to another person at the provider.`);
    }
    const member = await this.accounts.homeOf(user.id);
    if (!member) return this.turnAway(`The login ${login} has no access to any plant.`);
    await this.database.user.update({ where: { id: user.id }, data: { openIdSubject: subject } });
    return member;
  }

  /** The person is not told why, since that would show who has an account. */
  private turnAway(reason: string): ProviderFailure {
    this.logger.warn(`A sign-in was turned away. ${reason}`);
    return 'unknown';
  }

  /** What was kept under an earlier provider says nothing about this one. */
  private isAnothers(kept: string | null, subject: string): boolean {
    return kept !== null && kept.startsWith(`${this.settings.issuer} `) && kept !== subject;
  }

  private async claimsIn(
    provider: client.Configuration,
    answer: URL,
    attempt: Attempt,
  ): Promise<Claims | undefined> {
    const tokens = await client.authorizationCodeGrant(provider, answer, {
      pkceCodeVerifier: attempt.verifier,
      expectedState: attempt.state,
      expectedNonce: attempt.nonce,
    });
    const claims = tokens.claims();
    if (!claims || loginIn(claims, this.settings)) return claims;
    return client.fetchUserInfo(provider, tokens.access_token, claims.sub);
  }

  /** Looked up at the first sign-in, so that the server starts while the provider is down. */
  private async provider(): Promise<client.Configuration | undefined> {
    const { issuer, clientId, clientSecret } = this.settings;
    const url = new URL(issuer);
    const execute = isLoopback(url.hostname) ? [client.allowInsecureRequests] : [];
    this.discovered ??= await client
      .discovery(url, clientId, clientSecret, undefined, { execute, timeout: 10 })
      .catch((error) => this.note(error));
    return this.discovered;
  }

  private get settings(): OpenIdConfig {
    if (!this.config.openId) throw notFound('sign-in provider');
    return this.config.openId;
  }

  /** Only the message: the error itself may hold tokens. */
  private note(error: unknown): undefined {
    this.logger.warn(error instanceof Error ? error.message : 'The provider gave no reason.');
    return undefined;
  }
}
