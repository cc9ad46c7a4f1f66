const BETWEEN_LOOKS_MS = 120;

const TROUBLES: Record<string, string> = {
  NotAllowedError: 'The camera is not allowed. Allow it for this site in the browser’s settings.',
  NotFoundError: 'This device has no camera.',
  NotReadableError: 'Another app is using the camera.',
};

export function troubleInWords(error: unknown): string {
  return TROUBLES[(error as Error).name] ?? 'The camera could not be read.';
}

/** Shows the rear camera in `video`, and reports each code that it sees until `signal` aborts. */
export async function watchCamera(
  video: HTMLVideoElement,
  onCode: (text: string) => void,
  signal: AbortSignal,
): Promise<void> {
  const stream = await navigator.mediaDevices.getUserMedia({
    video: { facingMode: 'environment', width: { ideal: 1280 } },
  });
  try {
    if (signal.aborted) return;
    video.srcObject = stream;
    const [{ readCodesIn }] = await Promise.all([import('./qr-reader'), video.play()]);
    while (!signal.aborted) {
      const [text] = await readCodesIn(video);
      if (text && !signal.aborted) onCode(text);
      await new Promise((resolve) => setTimeout(resolve, BETWEEN_LOOKS_MS));
    }
  } finally {
    stream.getTracks().forEach((track) => track.stop());
  }
}
