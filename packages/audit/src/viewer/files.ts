import { ATTACHMENTS_FOLDER } from '../format';
import type { Bundle } from '../read-bundle';
import { element, fold } from './element';

const PICTURE = /\.(jpg|png)$/;

function addressOf({ files }: Bundle, path: string): string {
  const bytes = new Uint8Array(files.get(path) ?? []);
  return URL.createObjectURL(new Blob([bytes], { type: 'application/octet-stream' }));
}

/** Saved, never opened here: a file from the bundle must not run as part of this page. */
export function fileLink(bundle: Bundle, path: string, label: string): HTMLElement {
  const link = element('a', label) as HTMLAnchorElement;
  link.href = addressOf(bundle, path);
  link.download = path.split('/').at(-1) ?? 'file';
  return element('p', link);
}

export function attachmentView(bundle: Bundle, hash: string): HTMLElement {
  const path = [...bundle.files.keys()].find((each) => each.startsWith(ATTACHMENTS_FOLDER + hash));
  if (!path) return element('p.muted', 'The attached file is not in this bundle.');
  const link = fileLink(bundle, path, 'Save the attached file');
  if (!PICTURE.test(path)) return link;
  const picture = Object.assign(element('img'), { src: addressOf(bundle, path), alt: 'The photo' });
  return element('div', picture, link);
}

export function documentsView(bundle: Bundle): HTMLElement {
  const paths = [...bundle.files.keys()].filter((path) =>
    /^(reports|tables|readings)\//.test(path),
  );
  const links = (): HTMLElement[] => paths.map((path) => fileLink(bundle, path, path));
  return element(
    'div',
    element('h2', 'Documents'),
    fold([`${paths.length} reports and tables`], links),
  );
}
