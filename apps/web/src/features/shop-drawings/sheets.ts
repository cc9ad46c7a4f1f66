import { fitBrowserToPdfJs } from './older-browsers';

/** An iPad leaves a larger canvas blank. */
const MAX_PIXELS = 16_000_000;

/** The pages of a PDF, or a picture as one page. */
export interface Sheets {
  count: number;
  /** Draws a sheet, counted from 1, about `width` pixels wide. */
  draw(sheet: number, width: number): Promise<HTMLCanvasElement>;
  close(): void;
}

function canvasFor(size: { width: number; height: number }, wanted: number): HTMLCanvasElement {
  const aspect = size.width / size.height;
  const width = Math.floor(Math.min(wanted, Math.sqrt(MAX_PIXELS * aspect)));
  return Object.assign(document.createElement('canvas'), {
    width,
    height: Math.ceil(width / aspect),
  });
}

/** Drawn here, because an iPad's home-screen app has no viewer to hand a kept file to. */
async function openPdf(bytes: ArrayBuffer): Promise<Sheets> {
  fitBrowserToPdfJs();
  const { getDocument } = await import('unpdf/pdfjs');
  // PDF.js takes the buffer that it is given.
  const data = new Uint8Array(bytes.slice(0));
  const pdf = await getDocument({ data, isEvalSupported: false }).promise;
  return {
    count: pdf.numPages,
    async draw(sheet, width) {
      const page = await pdf.getPage(sheet);
      const size = page.getViewport({ scale: 1 });
      const canvas = canvasFor(size, width);
      const viewport = page.getViewport({ scale: canvas.width / size.width });
      await page.render({ canvas, viewport }).promise;
      return canvas;
    },
    close: () => void pdf.destroy(),
  };
}

async function openPicture(bytes: ArrayBuffer): Promise<Sheets> {
  const picture = await createImageBitmap(new Blob([bytes]));
  return {
    count: 1,
    async draw(_sheet, width) {
      const canvas = canvasFor(picture, width);
      const context = canvas.getContext('2d');
      if (!context) throw new Error('The device has no memory left for a canvas.');
      context.imageSmoothingQuality = 'high';
      context.drawImage(picture, 0, 0, canvas.width, canvas.height);
      return canvas;
    },
    close: () => picture.close(),
  };
}

export function openSheets(bytes: ArrayBuffer): Promise<Sheets> {
  const isPdf = new TextDecoder().decode(bytes.slice(0, 4)) === '%PDF';
  return isPdf ? openPdf(bytes) : openPicture(bytes);
}
