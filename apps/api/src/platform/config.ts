export interface OpenIdConfig {
  issuer: string;
  clientId: string;
  clientSecret?: string;
  /** Shown on the sign-in button. */
  name: string;
  /** The claim that holds a person's login. Without it, a verified e-mail address is needed. */
  loginClaim?: string;
}

export interface HttpsConfig {
  port: number;
  /** The names and addresses that the certificate is good for, best first. */
  names: string[];
  /** The certificate of Castbook's own authority, in PEM. */
  authority?: string;
  /** Asked at the start and then daily, so that a certificate is renewed without a restart. */
  credentials(): Promise<{ cert: string; key: string }>;
}

/** What the command tells the server. */
export abstract class Config {
  abstract readonly databaseUrl: string;
  /** Where the signing key is kept, outside the database. */
  abstract readonly keysDir: string;
  /** Without this, the server makes no backups. `keepDays` 0 stops only the nightly ones. */
  abstract readonly backups?: { folder: string; keepDays: number; areWhole?: boolean };
  /** With this, each backup is encrypted. */
  abstract readonly backupPassphrase?: string;
  /** What one person may upload in a day that no record names yet. 0 sets no limit. */
  abstract readonly uploadQuotaMb?: number;
  /** A plant whose files take this much is refused further uploads. Imports and readings go on. */
  abstract readonly storageQuotaMb?: number;
  abstract readonly openId?: OpenIdConfig;
  /** Without this, the server keeps no metrics. */
  abstract readonly metricsToken?: string;
}
