import { Pool } from 'pg';
import { explain } from '../http/problem.filter';

test('a request that outlives its stopping server is no fault', async () => {
  const pool = new Pool();
  await pool.end();
  const error = await pool.query('SELECT 1').catch((thrown) => thrown);
  expect(explain(error)).toMatchObject({ code: 'unavailable' });
});
