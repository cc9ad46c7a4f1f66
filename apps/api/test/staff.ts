import { Client } from './client';

export const PASSWORD = 'a test password';

export interface Staff {
  administrator: Client;
  engineer: Client;
  technician: Client;
}

/** Adds a person and signs them in. */
export async function hire(administrator: Client, role: string, more: any = {}): Promise<Client> {
  const name = role.charAt(0).toUpperCase() + role.slice(1);
  const person = { name, login: role, role, password: PASSWORD, ...more };
  await administrator.ok('POST', '/people', person);
  const client = new Client(administrator.url);
  await client.ok('POST', '/session', { login: person.login, password: PASSWORD });
  return client;
}

/** Sets a plant up through its one-time link, with an account named for each plant role. */
export async function setUpPlant(setupLink: string, plant: object = {}): Promise<Staff> {
  const { origin, hash } = new URL(setupLink);
  const administrator = new Client(origin);
  await administrator.ok('POST', '/set-up', {
    token: hash.slice(1),
    plant: { name: 'Test plant', timeZone: 'America/Chicago', units: 'us', ...plant },
    administrator: { name: 'Administrator', login: 'administrator', password: PASSWORD },
  });
  const engineer = await hire(administrator, 'engineer');
  return { administrator, engineer, technician: await hire(administrator, 'technician') };
}
