import type { PourFile } from '../../src';

/**
 * Someone who makes entries. The steps in this folder need no more, so they work a pour in memory
 * and at a real server alike.
 */
export abstract class Author {
  /** `envelope` may hold pourId, measuredAt, corrects and so on. A refusal is a reply too. */
  abstract attempt(
    kind: string,
    data: object,
    envelope?: any,
  ): Promise<{ status: number; body: any }>;

  /** Stores a file, and gives its hash. */
  abstract attach(bytes: Buffer): Promise<string>;

  abstract file(pourId: string): Promise<PourFile>;

  /** Gives the receipt: `{ record, consequences }`. */
  async record(kind: string, data: object, envelope?: object): Promise<any> {
    return succeeded(await this.attempt(kind, data, envelope), kind);
  }

  /** Gives the new record's id. */
  async add(kind: string, data: object, envelope?: object): Promise<string> {
    return (await this.record(kind, data, envelope)).record.id;
  }
}

export interface Staff {
  engineer: Author;
  technician: Author;
}

export function succeeded({ status, body }: { status: number; body: any }, what: string) {
  if (status < 300) return body;
  throw new Error(`${what}: ${status} ${JSON.stringify(body)}`);
}
