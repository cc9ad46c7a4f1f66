// Answers each PDF that it is sent with the text of its pages. Jest cannot load PDF.js itself.
import { extractText } from 'unpdf';

export default async function pagesOf(pdf) {
  return (await extractText(new Uint8Array(pdf))).text;
}
