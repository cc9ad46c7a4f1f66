import { overall, refuseFrom, refuseOver, type Drawing } from './drawing';
import { mirrored } from './polygon';
import type { BoxShape, DoubleTeeShape, IShape, LedgeBeamShape } from './shapes';

export function drawIShape(shape: IShape<number>): Drawing {
  const { depth, webWidth, topWidth, topThickness, bottomWidth, bottomThickness } = shape;
  const { topTaper = 0, bottomTaper = 0, fillet = 0 } = shape;
  const webFoot = bottomThickness + bottomTaper;
  const filletTop = depth - topThickness - topTaper;
  const narrowerFlange = Math.min(topWidth, bottomWidth);
  refuseOver(webWidth, narrowerFlange, 'webWidth', 'The web is wider than a flange.');
  refuseOver(webWidth + 2 * fillet, topWidth, 'fillet', 'The fillets are wider than the flange.');
  refuseOver(webFoot, filletTop - fillet, 'depth', 'The flanges are deeper than the section.');

  return {
    outline: mirrored([
      [bottomWidth / 2, 0],
      [bottomWidth / 2, bottomThickness],
      [webWidth / 2, webFoot],
      [webWidth / 2, filletTop - fillet],
      [webWidth / 2 + fillet, filletTop],
      [topWidth / 2, depth - topThickness],
      [topWidth / 2, depth],
    ]),
    voids: [],
    nominals: [
      { dimension: 'width', size: topWidth, place: 'Top flange' },
      { dimension: 'width', size: bottomWidth, place: 'Bottom flange' },
      { dimension: 'webWidth', size: webWidth },
      { dimension: 'depth', size: depth },
      { dimension: 'flangeDepth', size: topThickness, place: 'Top flange' },
      { dimension: 'flangeDepth', size: bottomThickness, place: 'Bottom flange' },
    ],
  };
}

export function drawBox(shape: BoxShape<number>): Drawing {
  const { width, depth, webWidth, topThickness, bottomThickness, fillet = 0 } = shape;
  const side = width / 2 - webWidth;
  const ceiling = depth - topThickness;
  refuseFrom(2 * webWidth, width, 'webWidth', 'The webs leave no room for the void.');
  refuseFrom(bottomThickness, ceiling, 'depth', 'The flanges leave no room for the void.');
  const largestFillet = Math.min(side, (ceiling - bottomThickness) / 2);
  refuseOver(fillet, largestFillet, 'fillet', 'The fillets do not fit in the void.');

  return {
    outline: mirrored([
      [width / 2, 0],
      [width / 2, depth],
    ]),
    voids: [
      mirrored([
        [side - fillet, bottomThickness],
        [side, bottomThickness + fillet],
        [side, ceiling - fillet],
        [side - fillet, ceiling],
      ]),
    ],
    nominals: [
      ...overall(width, depth),
      { dimension: 'webWidth', size: webWidth },
      { dimension: 'flangeDepth', size: topThickness, place: 'Top flange' },
      { dimension: 'flangeDepth', size: bottomThickness, place: 'Bottom flange' },
    ],
  };
}

export function drawDoubleTee(shape: DoubleTeeShape<number>): Drawing {
  const { width, depth, topThickness, stemSpacing, stemTopWidth, stemBottomWidth } = shape;
  const stemHeight = depth - topThickness;
  const stemWidth = Math.max(stemTopWidth, stemBottomWidth);
  refuseFrom(topThickness, depth, 'topThickness', 'The flange is as deep as the section.');
  refuseFrom(stemWidth, stemSpacing, 'stemSpacing', 'The stems run into each other.');
  refuseOver(stemSpacing + stemWidth, width, 'stemSpacing', 'The stems lie outside the flange.');

  return {
    outline: mirrored([
      [(stemSpacing - stemTopWidth) / 2, stemHeight],
      [(stemSpacing - stemBottomWidth) / 2, 0],
      [(stemSpacing + stemBottomWidth) / 2, 0],
      [(stemSpacing + stemTopWidth) / 2, stemHeight],
      [width / 2, stemHeight],
      [width / 2, depth],
    ]),
    voids: [],
    nominals: [
      ...overall(width, depth),
      { dimension: 'webWidth', size: stemBottomWidth, place: 'Foot of the stem' },
      { dimension: 'flangeDepth', size: topThickness },
    ],
  };
}

export function drawLedgeBeam(shape: LedgeBeamShape<number>): Drawing {
  const { width, depth, webWidth, ledgeDepth } = shape;
  refuseOver(webWidth, width, 'webWidth', 'The web is wider than the beam.');
  refuseFrom(ledgeDepth, depth, 'ledgeDepth', 'The ledge is as deep as the beam.');
  const webLeft = shape.shape === 'l-beam' ? -width / 2 : -webWidth / 2;

  return {
    outline: [
      { x: -width / 2, y: 0 },
      { x: width / 2, y: 0 },
      { x: width / 2, y: ledgeDepth },
      { x: webLeft + webWidth, y: ledgeDepth },
      { x: webLeft + webWidth, y: depth },
      { x: webLeft, y: depth },
      { x: webLeft, y: ledgeDepth },
      { x: -width / 2, y: ledgeDepth },
    ],
    voids: [],
    nominals: [
      ...overall(width, depth),
      { dimension: 'webWidth', size: webWidth },
      { dimension: 'flangeDepth', size: ledgeDepth, place: 'Ledge' },
    ],
  };
}
