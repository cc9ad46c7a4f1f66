// Prints the text of each page of the PDF on standard input, as JSON. Jest cannot load PDF.js.
import { buffer } from 'node:stream/consumers';
import { extractText } from 'unpdf';

const { text } = await extractText(new Uint8Array(await buffer(process.stdin)));
process.stdout.write(JSON.stringify(text));
