const WARNING =
  'This browser is too old for Castbook, so screens may not open or may look wrong. ' +
  'Update the device, or use one with Safari or iPadOS 16.4, Chrome or Edge 111, Firefox 128, or later.';

/** The wide padding keeps the words clear of the app's side bar. */
const STYLE =
  'margin:0;padding:16px 23%;background:#fde68a;color:#000;font:bold 18px/1.4 sans-serif';

/**
 * In old JavaScript and with its own styles, since such a browser may not read the app's. The two
 * features that it tests are Tailwind's newest, and together they give the versions above. It only
 * warns, so that a tablet that half works can still send what waits on it.
 */
export const WARN_OF_OLD_BROWSER = `
if (!(window.CSS && CSS.registerProperty && CSS.supports('color', 'color-mix(in oklab, red, red)')))
  document.body.insertAdjacentHTML('afterbegin', '<p role="alert" style="${STYLE}">${WARNING}</p>');`;
