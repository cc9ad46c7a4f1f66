/** How the computer is to run Castbook. Every path is whole. */
export interface Launch {
  node: string;
  args: string[];
  dataDir: string;
  logFile: string;
}

/** What one operating system starts programs with. */
export interface Starter {
  /** The file that describes the launch to it. */
  describe(launch: Launch): string;
  /** Registers the description, and starts Castbook now. */
  add(description: string): void;
  /** Stops Castbook, and takes it off the list. False if it was not on it. */
  remove(): boolean;
}

export function xmlText(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}
