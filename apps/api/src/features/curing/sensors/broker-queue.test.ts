import { BrokerQueue } from './broker-queue';

function queueWith(duringRoundTrip: (queue: BrokerQueue, clock: { now: number }) => void) {
  const clock = { now: 1_000_000 };
  const queue: BrokerQueue = new BrokerQueue(
    async () => duringRoundTrip(queue, clock),
    () => clock.now,
  );
  return { queue, clock };
}

test('messages count as new for 30 seconds after the queue was found empty', async () => {
  const { queue, clock } = queueWith(() => undefined);
  expect(queue.isCurrent).toBe(false);
  expect(await queue.look()).toBe(true);
  clock.now += 30_000;
  expect(queue.isCurrent).toBe(true);
  clock.now += 1;
  expect(queue.isCurrent).toBe(false);
});

test('a message before the answer shows that more may be waiting', async () => {
  const { queue } = queueWith((own) => own.countTaken());
  expect(await queue.look()).toBe(false);
  expect(queue.isCurrent).toBe(false);
});

test('an answer that was held up says nothing of the time since the request', async () => {
  const { queue } = queueWith((_queue, clock) => (clock.now += 3_600_000));
  await queue.look();
  expect(queue.isCurrent).toBe(false);
});
