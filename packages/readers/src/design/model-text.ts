import { Refusal } from '@castbook/engine';
import { unzipSync } from 'fflate';
import { checkStatements, damaged } from './damage';
import { checkModelSize } from './model-size';

const HEADER_BYTES = 64 * 1024;
const SCHEMAS = /^IFC(2X3|4|4X[123])(_\w+)?$/;

export interface ModelText {
  text: Uint8Array;
  schema: string;
}

/** The text of a whole and undamaged model, in a schema that can be read. */
export function modelTextOf(bytes: Uint8Array): ModelText {
  checkModelSize(bytes.length);
  if (bytes.length === 0) throw new Refusal('file', 'The file is empty.');
  const unzipped = bytes[0] === 0x50 && bytes[1] === 0x4b ? unzip(bytes) : bytes;
  const text = unzipped.subarray(unzipped[0] === 0xef ? 3 : 0);

  const header = decode(text.subarray(0, HEADER_BYTES)).replace(/\/\*[^]*?(\*\/|$)/g, '');
  if (!header.trimStart().startsWith('ISO-10303-21')) throw notIfc();
  if (!decode(text.subarray(-HEADER_BYTES)).includes('END-ISO-10303-21')) {
    throw new Refusal('file', 'The model is cut short. Export or copy it again.');
  }
  const schema = /FILE_SCHEMA\s*\(\s*\(\s*'(\w+)/i.exec(header)?.[1]?.toUpperCase();
  if (!schema) throw damaged('it does not say which version of IFC it is');
  if (!SCHEMAS.test(schema)) {
    throw new Refusal('file', `The model is ${schema}. Export it as IFC 2x3, 4 or 4.3.`);
  }
  checkStatements(text);
  return { text, schema };
}

function decode(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes);
}

function notIfc(): Refusal {
  return new Refusal('file', 'This is not an IFC model. Export one as a .ifc or .ifczip file.');
}

function unzip(bytes: Uint8Array): Uint8Array {
  let count = 0;
  try {
    const files = unzipSync(bytes, {
      filter({ name, originalSize }) {
        if (!/\.ifc$/i.test(name) || name.startsWith('__MACOSX/')) return false;
        if (++count > 1) {
          throw new Refusal('file', 'The zip file holds several models. Give one at a time.');
        }
        checkModelSize(originalSize);
        return true;
      },
    });
    const [model] = Object.values(files);
    if (!model) throw notIfc();
    return model;
  } catch (error) {
    throw error instanceof Refusal ? error : damaged('it cannot be unzipped');
  }
}
