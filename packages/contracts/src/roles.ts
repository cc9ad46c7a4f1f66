import type { UnitSystem } from '@castbook/engine';

export const ROLE_NAMES = {
  technician: 'Technician',
  engineer: 'Engineer',
  inspector: 'Inspector',
  administrator: 'Administrator',
} as const;

export type Role = keyof typeof ROLE_NAMES;

const PLANT_STAFF: Role[] = ['technician', 'engineer', 'administrator'];

const HOLDERS = {
  /** See records. An inspector sees only the projects that they are invited to. */
  read: [...PLANT_STAFF, 'inspector'],
  /** See what spans projects: equipment, trends, every pour. */
  'read-plant': PLANT_STAFF,
  /** Plan pours, and enter and correct measurements. */
  measure: PLANT_STAFF,
  /** Keep projects, marks, mixes, beds, equipment and checklists. */
  'set-up': ['engineer', 'administrator'],
  /** Decide nonconformances, override gates, and change limits. */
  decide: ['engineer'],
  /** The owner's own acts, which change nothing of the plant's. */
  inspect: ['inspector'],
  /** Check the ledger and export it. */
  audit: ['engineer', 'administrator', 'inspector'],
  /** People, backups and outside addresses. */
  administer: ['administrator'],
} satisfies Record<string, Role[]>;

export type Permission = keyof typeof HOLDERS;

export function may(role: Role, permission: Permission): boolean {
  const holders: Role[] = HOLDERS[permission];
  return holders.includes(role);
}

export interface PlantSettings {
  id: string;
  name: string;
  timeZone: string;
  units: UnitSystem;
  /** True for the synthetic sample plant. */
  isSample: boolean;
}

/** A signed-in person, in one plant. */
export interface Actor {
  id: string;
  name: string;
  role: Role;
  units: UnitSystem;
  plant: PlantSettings;
  /** The only projects that they may see, or null for all of the plant's. */
  projectIds: string[] | null;
  /** Signed in by a tablet's PIN, and so a technician whatever their own role. */
  byPin?: boolean;
}

/** What belongs to no one project is shared by all. */
export function maySee(actor: Pick<Actor, 'projectIds'>, projectId: string | null): boolean {
  return actor.projectIds === null || projectId === null || actor.projectIds.includes(projectId);
}

/** Browsers let no other site send a custom header, so requiring this one stops forged requests. */
export const CSRF_HEADER = 'x-castbook-request';
