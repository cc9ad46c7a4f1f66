/** What the command tells the server. */
export abstract class Config {
  abstract readonly databaseUrl: string;
  /** Where the signing key is kept, outside the database. */
  abstract readonly keysDir: string;
}
