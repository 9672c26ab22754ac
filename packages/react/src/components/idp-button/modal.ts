/**
 * Shows a dialog as a modal one, until the result is called. `onLost` hears when the page takes it out of sight or
 * moves it: a modal that is unseen leaves the whole page inert, and one that was moved is no longer modal.
 */
export function showModal(dialog: HTMLDialogElement, onLost: () => void): () => void {
  // Test environments such as jsdom know the element, but none of its methods.
  if (!(dialog as Partial<HTMLDialogElement>).showModal) {
    dialog.setAttribute('open', '');
    return () => dialog.removeAttribute('open');
  }
  dialog.showModal();
  const observers = [watchSight(dialog, onLost), watchPlace(dialog, onLost)];
  return () => {
    for (const observer of observers) observer?.disconnect();
    dialog.close();
  };
}

function watchSight(dialog: Element, onLost: () => void): IntersectionObserver | undefined {
  if (typeof IntersectionObserver === 'undefined') return undefined;
  const observer = new IntersectionObserver(
    (entries) => {
      if (!entries.at(-1)?.isIntersecting) onLost();
    },
    // With the default root, a frame that is scrolled out of sight would count too.
    { root: dialog.ownerDocument },
  );
  observer.observe(dialog);
  return observer;
}

function watchPlace(dialog: Element, onLost: () => void): MutationObserver {
  const line = lineOf(dialog);
  const observer = new MutationObserver((records) => {
    if (records.some(({ removedNodes }) => [...removedNodes].some((node) => line.includes(node)))) onLost();
  });
  for (const ancestor of line.slice(1)) observer.observe(ancestor, { childList: true });
  return observer;
}

/** A node and its ancestors, also beyond shadow roots. */
function lineOf(node: Node): Node[] {
  const parent = node instanceof ShadowRoot ? node.host : node.parentNode;
  return parent ? [node, ...lineOf(parent)] : [node];
}
