import { unique } from '@castbook/records/test/planning';
import { Client } from './client';
import { hire, PASSWORD, type Staff } from './staff';

export async function signIn(url: string, login: string, password = PASSWORD): Promise<Client> {
  const client = new Client(url);
  await client.ok('POST', '/session', { login, password });
  return client;
}

/** A second plant on the same server, whose staff belong to no other. */
export async function foundOtherPlant(founder: Client): Promise<Staff> {
  const { plant: home } = await founder.get('/session');
  const details = { name: unique('Plant'), timeZone: 'Europe/Berlin', units: 'si' };
  const { id: plantId } = await founder.ok('POST', '/plants', details);
  await founder.ok('PUT', '/account/plant', { plantId });
  const staff = {} as Staff;
  for (const role of ['administrator', 'engineer', 'technician'] as const) {
    staff[role] = await hire(founder, role, { login: unique(role) });
  }
  await founder.ok('PUT', '/account/plant', { plantId: home.id });
  return staff;
}
