import { Refusal } from '@castbook/engine';
import fs from 'node:fs/promises';
import { Readable } from 'node:stream';

const FIRST_BYTES = Buffer.from('age-encryption.org/');

/** Takes 64 MB. The usual 18 would take half of all that the server may use. */
const SCRYPT_WORK_FACTOR = 16;

type Bytes = AsyncIterable<Uint8Array>;

function asWebStream(bytes: Bytes): ReadableStream<Uint8Array> {
  return Readable.toWeb(Readable.from(bytes, { objectMode: false })) as ReadableStream<Uint8Array>;
}

/** In the format of `age`, so that a backup can be opened without Castbook. */
export async function* encrypted(bytes: Bytes, passphrase: string | undefined): Bytes {
  if (!passphrase) return yield* bytes;
  const { Encrypter } = await import('age-encryption');
  const encrypter = new Encrypter();
  encrypter.setScryptWorkFactor(SCRYPT_WORK_FACTOR);
  encrypter.setPassphrase(passphrase);
  yield* await encrypter.encrypt(asWebStream(bytes));
}

export async function isEncrypted(file: string): Promise<boolean> {
  const handle = await fs.open(file);
  try {
    const { buffer } = await handle.read(Buffer.alloc(FIRST_BYTES.length));
    return buffer.equals(FIRST_BYTES);
  } finally {
    await handle.close();
  }
}

export async function* decrypted(bytes: Bytes, passphrase: string | undefined): Bytes {
  if (!passphrase) {
    throw new Refusal(
      'file',
      'This backup has a passphrase. Give it in CASTBOOK_BACKUP_PASSPHRASE, and try again.\n' +
        'On Windows, type: set "CASTBOOK_BACKUP_PASSPHRASE=your words"\n' +
        "On macOS or Linux, type: export CASTBOOK_BACKUP_PASSPHRASE='your words'",
    );
  }
  const { Decrypter } = await import('age-encryption');
  const decrypter = new Decrypter();
  decrypter.addPassphrase(passphrase);
  yield* await decrypter.decrypt(asWebStream(bytes)).catch(() => {
    throw new Refusal('file', 'The passphrase is wrong, or the start of this backup is damaged.');
  });
}
