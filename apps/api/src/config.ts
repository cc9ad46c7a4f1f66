/** What the command tells the server. */
export abstract class Config {
  abstract readonly databaseUrl: string;
  /** Where the signing key is kept, outside the database. */
  abstract readonly keysDir: string;
  /** Without this, the server makes no backups. `keepDays` 0 stops only the nightly ones. */
  abstract readonly backups?: { folder: string; keepDays: number };
}
