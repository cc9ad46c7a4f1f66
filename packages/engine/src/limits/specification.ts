import type { Limit, Rule } from './limit';

export interface Specification {
  id: string;
  name: string;
  /** Raised whenever a limit in it changes. */
  version: number;
  /** A project has one base, and adds its agencies to it. */
  isBase: boolean;
  limits: Limit[];
}

/** One topic's rules. Their limits belong to the specifications. */
export interface Chapter {
  title: string;
  rules: Rule[];
}
