/** Whether an element is hidden in its place, as on a slide that has been left. */
export function isConcealed(element: Element): boolean {
  const options = { checkOpacity: true, checkVisibilityCSS: true };
  return element.closest("[hidden], [inert]") !== null || element.checkVisibility?.(options) === false;
}
