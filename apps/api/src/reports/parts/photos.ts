import type { Photo } from '@castbook/records';
import type { Content } from 'pdfmake/interfaces';
import { aside, lines, section, table } from '../pdf/blocks';
import { whoAndWhen } from './entries';
import type { Report } from './report';

const FRAME: [number, number] = [270, 190];

export function photosSection(report: Report, photos: Photo[]): Content[] {
  const rows = photos.map((photo) => {
    const { file: hash, caption } = photo.body.data;
    const image = report.settings.pictures?.[hash];
    return [
      image ? { image, fit: FRAME } : 'Not printed. The app and the audit bundle hold it.',
      lines(caption, whoAndWhen(report, photo), { ...aside(`SHA-256 ${hash}`), fontSize: 5.5 }),
    ];
  });
  return section('Photos', table({ Photo: 11, About: 9 }, rows));
}
