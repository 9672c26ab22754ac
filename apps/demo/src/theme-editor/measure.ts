import { contrast, paint } from './colour';

export interface Reading {
  /** What was measured, for the operator. */
  subject: string;
  ratio: number;
  /** What WCAG 2.2 AA asks of it. */
  needed: number;
}

const FOR_TEXT = 4.5;
const FOR_LARGE_TEXT_AND_CONTROLS = 3;

export const passes = ({ ratio, needed }: Reading): boolean => ratio >= needed;

/** The backgrounds under an element, from the page's up to its own. */
function backgrounds(element: Element | null): string[] {
  return element ? [...backgrounds(element.parentElement), getComputedStyle(element).backgroundColor] : [];
}

function ratioOn(element: Element | null, colour: string): number {
  const layers = backgrounds(element).filter((layer) => layer !== 'rgba(0, 0, 0, 0)');
  return contrast(paint(...layers), paint(...layers, colour));
}

function ownText(element: Element): string {
  if (element instanceof HTMLInputElement) return element.type === 'checkbox' ? '' : element.value;
  const nodes = [...element.childNodes].filter((node) => node instanceof Text);
  return nodes
    .map((node) => node.data)
    .join('')
    .trim();
}

/** What is only for screen readers is one pixel wide. */
const isDrawn = (element: Element): boolean =>
  element.checkVisibility({ visibilityProperty: true }) && element.getBoundingClientRect().width > 1;

function readText(element: Element): Reading {
  const { color, fontSize, fontWeight } = getComputedStyle(element);
  const isLarge = parseFloat(fontSize) >= (Number(fontWeight) >= 700 ? 18.66 : 24);
  const text = ownText(element);
  return {
    subject: `“${text.length > 18 ? `${text.slice(0, 17)}…` : text}”`,
    ratio: ratioOn(element, color),
    needed: isLarge ? FOR_LARGE_TEXT_AND_CONTROLS : FOR_TEXT,
  };
}

const readBox = (box: Element): Reading => ({
  subject: 'the box’s edge',
  ratio: ratioOn(box.parentElement, getComputedStyle(box).borderTopColor),
  needed: FOR_LARGE_TEXT_AND_CONTROLS,
});

/** Measures each text and search box as the browser draws it, and gives the one that is nearest to failing. */
export function weakestIn(view: Element): Reading | undefined {
  const texts = [...view.querySelectorAll('*')].filter((element) => ownText(element) && isDrawn(element));
  const readings = [...texts.map(readText), ...[...view.querySelectorAll('.idphint-input')].map(readBox)];
  return readings.sort((a, b) => a.ratio / a.needed - b.ratio / b.needed)[0];
}
