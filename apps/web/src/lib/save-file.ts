/** In an iPad's home-screen app, a download may save nothing, or open a page with no way back. */
export function mustShareFiles(): boolean {
  return 'standalone' in navigator && navigator.standalone === true && 'share' in navigator;
}

export function share(file: File): Promise<void> {
  return navigator.share({ files: [file] });
}

export function download(file: File): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(file);
  link.download = file.name;
  link.click();
}

export async function fetchFile(href: string): Promise<File> {
  const response = await fetch(href).catch(() => {
    throw new Error('The server cannot be reached.');
  });
  if (!response.ok) {
    const reply: { error?: { message?: string } } = await response.json().catch(() => ({}));
    throw new Error(reply.error?.message ?? 'The server could not make the file.');
  }
  const disposition = response.headers.get('content-disposition') ?? '';
  const name = decodeURIComponent(/filename\*=UTF-8''([^;]+)/.exec(disposition)?.[1] ?? 'Castbook');
  const blob = await response.blob();
  return new File([blob], name, { type: blob.type });
}
