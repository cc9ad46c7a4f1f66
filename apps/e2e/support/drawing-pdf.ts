/** A synthetic 36 by 24 in drawing, with a sheet for each color. A beam of that color fills its middle. */
export function drawingPdf(title: string, colors: [number, number, number][]) {
  const sheets = colors.flatMap((color, index) => {
    const marks = [
      '4 w 36 36 2520 1656 re S',
      `${color.map((part) => part / 255).join(' ')} rg 300 764 1992 200 re B`,
      `0 g BT /F 48 Tf 1500 90 Td (${title}, sheet ${index + 1}. Synthetic) Tj ET`,
    ].join('\n');
    return [
      `<< /Type /Page /Parent 2 0 R /Contents ${5 + 2 * index} 0 R >>`,
      `<< /Length ${marks.length} >>\nstream\n${marks}\nendstream`,
    ];
  });
  const kids = colors.map((_color, index) => `${4 + 2 * index} 0 R`).join(' ');
  const shared = '/MediaBox [0 0 2592 1728] /Resources << /Font << /F 3 0 R >> >>';
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    `<< /Type /Pages /Count ${colors.length} /Kids [${kids}] ${shared} >>`,
    '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>',
    ...sheets,
  ];

  let pdf = '%PDF-1.4\n';
  let index = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  objects.forEach((object, at) => {
    index += `${String(pdf.length).padStart(10, '0')} 00000 n \n`;
    pdf += `${at + 1} 0 obj\n${object}\nendobj\n`;
  });
  const trailer = `trailer\n<< /Size ${objects.length + 1} /Root 1 0 R >>\nstartxref\n${pdf.length}\n%%EOF`;
  return {
    name: 'drawing.pdf',
    mimeType: 'application/pdf',
    buffer: Buffer.from(pdf + index + trailer),
  };
}
