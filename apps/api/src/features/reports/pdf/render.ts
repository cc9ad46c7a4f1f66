import pdfmake from 'pdfmake';
import type { TDocumentDefinitions } from 'pdfmake/interfaces';
import { FACES, printable } from './fonts';

pdfmake.setFonts({ Roboto: FACES });
pdfmake.setUrlAccessPolicy(() => false);
pdfmake.setLocalAccessPolicy((path) => Object.values(FACES).includes(path));

/** A copy in which every string can be printed. pdfmake writes on what it is given. */
function printableCopy(node: unknown): unknown {
  if (typeof node === 'string') return printable(node);
  if (Array.isArray(node)) return node.map(printableCopy);
  if (node?.constructor !== Object) return node;
  return Object.fromEntries(Object.entries(node).map(([key, each]) => [key, printableCopy(each)]));
}

export async function render({
  info,
  header,
  footer,
  ...body
}: TDocumentDefinitions): Promise<Buffer> {
  const onEachPage = (part: unknown): unknown =>
    typeof part === 'function' ? (...page: unknown[]) => printableCopy(part(...page)) : undefined;
  const document = {
    ...(printableCopy(body) as object),
    info,
    header: onEachPage(header),
    footer: onEachPage(footer),
  };
  return pdfmake.createPdf(document as TDocumentDefinitions).getBuffer();
}
