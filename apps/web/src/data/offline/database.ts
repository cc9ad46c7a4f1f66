import {
  type IDBPDatabase,
  type IDBPObjectStore,
  type IDBPTransaction,
  openDB,
  type StoreNames,
} from 'idb';
import { type Stores, UPGRADES } from './storage';

export type StoreName = StoreNames<Stores>;
type Store<Name extends StoreName, Mode extends IDBTransactionMode> = IDBPObjectStore<
  Stores,
  StoreName[],
  Name,
  Mode
>;
type Work<Mode extends IDBTransactionMode, Result> = (
  transaction: IDBPTransaction<Stores, StoreName[], Mode>,
) => Promise<Result>;

const NAME = 'castbook';

let connection: Promise<IDBPDatabase<Stores>> | undefined;

const underWay = new Set<{ abort(): void }>();

/**
 * Safari freezes a page that is left, to come back to, and its open transactions with it. They would
 * hold up every save of the next page. None of them has been reported as done, so none is a loss.
 */
function letGo(): void {
  for (const transaction of underWay) {
    try {
      transaction.abort();
    } catch {
      // It is committing already, and needs no more from this page.
    }
  }
  void ifPossible(Promise.resolve(connection).then((database) => database?.close()));
  connection = undefined;
}

function connect(): Promise<IDBPDatabase<Stores>> {
  addEventListener('pagehide', letGo);
  return openDB<Stores>(NAME, UPGRADES.length, {
    upgrade: (database, from) => UPGRADES.slice(from).forEach((upgrade) => upgrade(database)),
    // A newer version in another tab cannot upgrade until this one lets go.
    blocking: (_from, _to, event) => (event.target as IDBDatabase).close(),
  });
}

async function transact<Mode extends IDBTransactionMode, Result>(
  names: StoreName[],
  mode: Mode,
  work: Work<Mode, Result>,
): Promise<Result> {
  // Strict, so that "saved" means on the disk and not in a buffer that a flat battery loses.
  const begin = async (): Promise<IDBPTransaction<Stores, StoreName[], Mode>> =>
    (await (connection ??= connect())).transaction(names, mode, { durability: 'strict' });
  // The browser may close the connection at any time.
  const transaction = await begin().catch(() => {
    connection = undefined;
    return begin();
  });
  const allOrNothing = async (): Promise<Result> => {
    try {
      return await work(transaction);
    } catch (error) {
      if (!transaction.error) transaction.abort();
      throw error;
    }
  };
  underWay.add(transaction);
  const done = transaction.done.finally(() => underWay.delete(transaction));
  const [result] = await Promise.all([allOrNothing(), done]);
  return result;
}

export function read<Name extends StoreName, Result>(
  name: Name,
  work: (store: Store<Name, 'readonly'>) => Promise<Result>,
): Promise<Result> {
  return transact([name], 'readonly', (transaction) => work(transaction.objectStore(name)));
}

/** When this returns, all of the work is on the disk. If it throws, none is. */
export async function writeTogether<Result>(
  names: StoreName[],
  work: Work<'readwrite', Result>,
): Promise<Result> {
  const result = await transact(names, 'readwrite', work);
  const channel = new BroadcastChannel(NAME);
  channel.postMessage(names);
  channel.close();
  return result;
}

export function write<Name extends StoreName, Result>(
  name: Name,
  work: (store: Store<Name, 'readwrite'>) => Promise<Result>,
): Promise<Result> {
  return writeTogether([name], (transaction) => work(transaction.objectStore(name)));
}

/** Changes some fields of a row, if there is one. */
export function update<Name extends StoreName>(
  name: Name,
  key: Stores[Name]['key'],
  changes: Partial<Stores[Name]['value']>,
): Promise<void> {
  return write(name, async (store) => {
    const row = await store.get(key);
    if (row) await store.put({ ...row, ...changes });
  });
}

/** Tells of each write, in this tab or another. Gives a function that stops it. */
export function watchWrites(listener: (names: StoreName[]) => void): () => void {
  const channel = new BroadcastChannel(NAME);
  channel.onmessage = ({ data }: MessageEvent<StoreName[]>) => listener(data);
  return () => channel.close();
}

/** For copies of the server's data, whose loss costs only a request. */
export function ifPossible<Result>(work: Promise<Result>): Promise<Result | undefined> {
  return work.catch(() => undefined);
}
