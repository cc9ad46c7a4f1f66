import { randomUUID } from 'node:crypto';
import { signingOf } from '@castbook/records';
import { unique } from '@castbook/records/test/planning';
import type { Client } from './client';
import { hire, PASSWORD, type Staff } from './staff';

export function inviteInspector({ administrator }: Staff, projectIds: string[], more = {}) {
  return hire(administrator, 'inspector', { login: unique('inspector'), projectIds, ...more });
}

/** Signs the record as it stands or, with no `meaning`, stamps the piece. Gives the reply. */
export async function sign(client: Client, pourId: string, data: any, envelope = {}) {
  const { hash } = signingOf(await client.file(pourId), data.pieceId, data.step);
  const body = { id: randomUUID(), password: PASSWORD, ...envelope, data: { hash, ...data } };
  return client.send('POST', `/pours/${pourId}/${data.meaning ? 'signatures' : 'stamps'}`, body);
}
