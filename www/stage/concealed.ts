/** Whether an element is hidden in its place, as on a slide that has been left. */
export function isConcealed(element: Element): boolean {
  // A host page may give the element itself no box, by `display: contents`.
  const shown = element.shadowRoot?.firstElementChild ?? element;
  const options = { checkOpacity: true, checkVisibilityCSS: true };
  return element.closest("[hidden], [inert]") !== null || shown.checkVisibility?.(options) === false;
}
