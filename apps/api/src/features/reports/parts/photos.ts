import type { Photo } from '@castbook/records';
import type { Column, Content } from 'pdfmake/interfaces';
import { aside, lines, section, WIDTH } from '../pdf/blocks';
import type { Report } from './report';

const ACROSS = 2;
const GAP = 14;
const FRAME: [number, number] = [(WIDTH - GAP) / ACROSS, 190];

function figure(report: Report, { author, measuredAt, body }: Photo): Column {
  const { file: hash, caption } = body.data;
  const image = report.settings.pictures?.[hash];
  return {
    width: FRAME[0],
    stack: [
      image
        ? { image, fit: FRAME, marginBottom: 3 }
        : 'Not printed. The app and the audit bundle hold it.',
      lines(caption, aside(`${author.name}, ${report.time(measuredAt)}`)),
      { ...aside(`SHA-256 ${hash}`), fontSize: 6 },
    ],
  };
}

export function photosSection(report: Report, photos: Photo[]): Content[] {
  const rows = Array.from({ length: Math.ceil(photos.length / ACROSS) }, (_each, row): Content => {
    const columns = photos
      .slice(row * ACROSS, (row + 1) * ACROSS)
      .map((each) => figure(report, each));
    return { columns, columnGap: GAP, marginBottom: 8, unbreakable: true };
  });
  return section('Photos', rows);
}
