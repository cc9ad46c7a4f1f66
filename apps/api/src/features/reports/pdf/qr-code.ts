import type { ContentSvg } from 'pdfmake/interfaces';
import { create } from 'qrcode';

/** As one path, so that no seam shows between its squares. Leave white around it. */
export function qrCode(text: string, width: number): ContentSvg {
  const { size, data } = create(text, { errorCorrectionLevel: 'M' }).modules;
  const runs = Array.from({ length: size }, (_each, y) => {
    const row = data.subarray(y * size, (y + 1) * size).join('');
    return [...row.matchAll(/1+/g)].map(
      ({ index, 0: { length } }) => `M${index} ${y}h${length}v1h-${length}z`,
    );
  });
  return {
    svg: `<svg viewBox="0 0 ${size} ${size}"><path d="${runs.flat().join('')}"/></svg>`,
    width,
  };
}
