import { getResolvedPDFJS } from 'unpdf';
import type { PdfPage } from './page-text.js';

/** Letters turned into outlines take at least this many strokes; rules and boxes take far fewer. */
const STROKES_OF_LETTERING = 1500;

/** How much of a page is pictures, from 0 up. A page of outlined lettering counts as one whole picture. */
export async function pictureShare(page: PdfPage): Promise<number> {
  const { OPS } = await getResolvedPDFJS();
  const { fnArray, argsArray } = await page.getOperatorList();
  const paintsPicture = new Set([OPS.paintImageXObject, OPS.paintInlineImageXObject, OPS.paintImageMaskXObject]);
  const paintsTiles = new Set([
    OPS.paintImageMaskXObjectGroup,
    OPS.paintInlineImageXObjectGroup,
    OPS.paintImageXObjectRepeat,
  ]);
  const areaOf = (matrix: ArrayLike<number> | null | undefined): number => {
    const [a = 1, b = 0, c = 0, d = 1] = Array.from(matrix ?? []);
    return Math.abs(a * d - b * c);
  };
  const { width, height } = page.getViewport({ scale: 1 });
  // A picture fills the unit square, so its area is that of the transforms in force.
  const saved: number[] = [];
  let unit = 1;
  let covered = 0;
  let strokes = 0;
  fnArray.forEach((operation, index) => {
    const operands = argsArray[index] as unknown[];
    if (operation === OPS.save || operation === OPS.paintFormXObjectBegin) saved.push(unit);
    if (operation === OPS.restore || operation === OPS.paintFormXObjectEnd) unit = saved.pop() ?? 1;
    if (operation === OPS.transform) unit *= areaOf(operands as number[]);
    if (operation === OPS.paintFormXObjectBegin) unit *= areaOf(operands[0] as number[] | null);
    if (operation === OPS.constructPath) strokes += ((operands[1] as (number[] | null)[])[0]?.length ?? 0) / 3;
    if (paintsPicture.has(operation)) covered += unit;
    if (paintsTiles.has(operation)) covered += width * height;
  });
  return strokes > STROKES_OF_LETTERING ? 1 : covered / (width * height);
}
