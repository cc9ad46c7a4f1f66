interface MediaType {
  type: string;
  extension: string;
}

/** The types that a browser may show, since none can run a script. Each is known by its first bytes. */
const SHOWN: (MediaType & { start: string })[] = [
  { type: 'image/jpeg', extension: 'jpg', start: 'ffd8ff' },
  { type: 'image/png', extension: 'png', start: '89504e47' },
  { type: 'application/pdf', extension: 'pdf', start: '25504446' },
];

export function mediaTypeOf(bytes: Buffer): string {
  const start = bytes.toString('hex', 0, 4);
  return SHOWN.find((each) => start.startsWith(each.start))?.type ?? 'application/octet-stream';
}

export function shownType(type: string): MediaType | undefined {
  return SHOWN.find((each) => each.type === type);
}
