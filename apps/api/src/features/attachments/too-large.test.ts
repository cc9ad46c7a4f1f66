import { CSRF_HEADER } from '@castbook/contracts';
import { once } from 'node:events';
import http from 'node:http';
import { Readable } from 'node:stream';
import { json } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { useTestPlant } from '../../../test/test-plant';

const plant = useTestPlant();
const MEGABYTES = Array(200).fill(Buffer.alloc(1024 * 1024));

test.each([
  ['says its length', { 'content-length': 200 * 1024 * 1024 }],
  ['does not', {}],
])('a 200 MB upload that %s is sent whole, and then told the limit', async (_, length) => {
  const request = http.request(`${plant.server.url}/api/v1/attachments`, {
    method: 'POST',
    agent: false,
    headers: { cookie: plant.technician.cookie, [CSRF_HEADER]: '1', ...length },
  });
  const [[response]] = await Promise.all([
    once(request, 'response'),
    pipeline(Readable.from(MEGABYTES), request),
  ]);
  expect(await json(response)).toMatchObject({
    error: { field: 'file', message: 'This file is too large. The most is 25 MB.' },
  });
});
