import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { Refusal } from '@castbook/engine';
import { codeOf, messageOf } from './exit';

/** The bytes of a file, or of standard input for `-`. */
export async function readInput(file: string): Promise<Buffer> {
  try {
    return await (file === '-' ? buffer(process.stdin) : readFile(file));
  } catch (error) {
    if (codeOf(error) === 'ENOENT') throw new Refusal('file', `There is no file ${file}.`);
    if (codeOf(error) === 'EISDIR') throw new Refusal('file', `${file} is a folder, not a file.`);
    throw new Refusal('file', `${file} cannot be read: ${messageOf(error)}`);
  }
}

/** JSON begins with an ASCII character, so a zero byte shows UTF-16 even with no byte-order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff || second === 0) return 'utf-16le';
  if (first === 0xfe || first === 0) return 'utf-16be';
  return 'utf-8';
}

function decode(bytes: Uint8Array): string {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    // Older Windows editors save ° and ½ this way.
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

export async function readJson(file: string): Promise<unknown> {
  const text = decode(await readInput(file));
  if (text.trim() === '') throw new Refusal('input', 'The input is empty.');
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Refusal('input', `The input is not JSON: ${messageOf(error)}`);
  }
}
