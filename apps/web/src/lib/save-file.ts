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
