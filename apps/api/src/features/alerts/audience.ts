import type { Role } from '@castbook/contracts';

/** A role of the plant's staff, or the inspectors of one project. Never all inspectors. */
export type Audience = Exclude<Role, 'inspector'> | `inspector:${string}`;

/** An alert for them must be worded from what they may see. */
export function inspectorsOf(projectId: string): Audience {
  return `inspector:${projectId}`;
}

export function audiencesOf(person: { role: string; projectIds: string[] | null }): string[] {
  return person.role === 'inspector' ? (person.projectIds ?? []).map(inspectorsOf) : [person.role];
}

export function isForStaff(audiences: string[]): boolean {
  return audiences.some((each) => !each.startsWith(inspectorsOf('')));
}
