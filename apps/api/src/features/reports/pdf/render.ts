import pdfmake from 'pdfmake';
import type { TDocumentDefinitions } from 'pdfmake/interfaces';
import { withSoundBreaks } from './page-breaks';
import { Typesetter } from './typesetter';

pdfmake.setUrlAccessPolicy(() => false);
pdfmake.setLocalAccessPolicy(() => false);

function onEachPage(typesetter: Typesetter, part: unknown): unknown {
  if (typeof part !== 'function') return undefined;
  const onPage = (page: number, pages: number): unknown => typesetter.set(part(page, pages));
  // Its fonts must be known before any page is, and later pages differ only in their number.
  onPage(1, 2);
  onPage(2, 2);
  return onPage;
}

export async function render({
  content,
  header,
  footer,
  ...rest
}: TDocumentDefinitions): Promise<Buffer> {
  const typesetter = new Typesetter();
  const document = {
    ...rest,
    content: typesetter.set(withSoundBreaks([content].flat())),
    header: onEachPage(typesetter, header),
    footer: onEachPage(typesetter, footer),
  };
  pdfmake.setFonts(typesetter.fonts);
  return pdfmake.createPdf(document as TDocumentDefinitions).getBuffer();
}
