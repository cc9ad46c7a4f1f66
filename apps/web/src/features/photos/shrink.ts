import { Problem } from '@castbook/contracts';

/** Enough to read a crack comparator in the picture, at a few hundred kilobytes. */
const MAX_SIDE = 2000;
const QUALITY = 0.8;

/** An upright JPEG without the camera's metadata, such as where it was taken. */
export async function shrink(file: File): Promise<Blob> {
  const picture = await createImageBitmap(file).catch(() => {
    throw new Problem('refused', `"${file.name}" is not a picture that this device can read.`);
  });
  const scale = Math.min(1, MAX_SIDE / Math.max(picture.width, picture.height));
  const canvas = document.createElement('canvas');
  canvas.width = Math.max(1, Math.round(picture.width * scale));
  canvas.height = Math.max(1, Math.round(picture.height * scale));
  const context = canvas.getContext('2d');
  if (context) {
    // JPEG has no transparency, and would turn it black.
    context.fillStyle = 'white';
    context.fillRect(0, 0, canvas.width, canvas.height);
    context.imageSmoothingQuality = 'high';
    context.drawImage(picture, 0, 0, canvas.width, canvas.height);
  }
  picture.close();

  const shrunk = await new Promise<Blob | null>((resolve) =>
    canvas.toBlob(resolve, 'image/jpeg', QUALITY),
  );
  if (!context || !shrunk)
    throw new Problem('refused', 'The device is short of memory. Close other apps, and try again.');
  return shrunk;
}
