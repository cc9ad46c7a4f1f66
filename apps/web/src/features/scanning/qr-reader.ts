import { BarcodeDetector, prepareZXingModule } from 'barcode-detector/ponyfill';

// Built into the app, so the service worker keeps it. Left alone, it would come from another host.
const WASM = new URL('zxing-wasm/reader/zxing_reader.wasm', import.meta.url);

prepareZXingModule({ overrides: { locateFile: () => WASM.href } });

const detector = new BarcodeDetector({ formats: ['qr_code'] });

/** The texts of the QR codes in view, the nearest to the middle first: labels lie close together. */
export async function readCodesIn(video: HTMLVideoElement): Promise<string[]> {
  const offCentre = ({ x, y, width, height }: DOMRectReadOnly): number =>
    Math.hypot(x + (width - video.videoWidth) / 2, y + (height - video.videoHeight) / 2);
  const codes = await detector.detect(video);
  return codes
    .sort((a, b) => offCentre(a.boundingBox) - offCentre(b.boundingBox))
    .map(({ rawValue }) => rawValue);
}
