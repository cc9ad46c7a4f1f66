import { WorkerPool } from './worker-pool';

const jobOf = (text: string) => ({
  bytes: new TextEncoder().encode(text),
  answers: {},
  known: {},
  plantZone: 'UTC',
});

it('refuses a file that takes too much memory, and goes on to the next', async () => {
  const pool = new WorkerPool('curing/loggers/read', { memoryLimitMb: 32 });
  const wideRow = `${'cell,'.repeat(1999)}cell\n`;
  const tooLarge = pool.run(jobOf(wideRow.repeat(1000)));
  const next = pool.run(jobOf('Time,Bed (°F)\n2026-03-07 17:00,70\n2026-03-07 17:05,71\n'));

  await expect(tooLarge).rejects.toMatchObject({
    field: 'file',
    message: expect.stringContaining('more than 32 MB of memory'),
  });
  expect(await next).toMatchObject({ channels: [{ unit: 'F' }] });
  await pool.close();
});
