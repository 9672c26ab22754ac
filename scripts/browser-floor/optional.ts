/** What the builds use although some browser lacks it, and why that does no harm. */
export const OPTIONAL = new Set([
  // The elements fall back to a style element.
  '.replaceSync()',
  // These only undo what a page may have set, and it cannot have set them there.
  'hyphens',
  'text-align-last',
  // That system has no pointer, no handle to resize by, or no forced colours.
  'cursor: pointer',
  'cursor: not-allowed',
  'resize',
  'forced-color-adjust',
  '@media (forced-colors)',
  // Finer points of the look: even lines, a box that fits its text, no gap for an empty list, a still backdrop.
  'text-wrap',
  'field-sizing',
  ':has',
  'overscroll-behavior',
  // Without JavaScript the site then says both that it needs that, and that it did not load.
  '@media (scripting)',
]);
