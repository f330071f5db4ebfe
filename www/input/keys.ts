/** What a key press is called, and whom it is for. */

export const targetMatches = (event: Event, selector: string): boolean => {
  const [target] = event.composedPath();
  return target instanceof Element && target.matches(selector);
};

export const isTyping = (event: Event): boolean =>
  targetMatches(event, "textarea, input:not([type=range], [type=checkbox], [type=file])");

/** Whether the browser itself acts on this key, in the control that has the focus. */
export function worksControl(event: KeyboardEvent): boolean {
  const { key } = event;
  if (isTyping(event)) return true;
  if (key === " " || key === "Enter") return targetMatches(event, "button, select, a, [type=checkbox]");
  if (targetMatches(event, "select")) return /^(Arrow.*|Home|End|\d)$/.test(key);
  return targetMatches(event, "[type=range]") && (key === "ArrowUp" || key === "ArrowDown");
}

/** The name under which the table of commands lists a press, such as "Ctrl+Shift+Z". */
export function nameOfKey({ key, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  // Some keyboards need Alt or AltGr for the brackets.
  if (altKey) return key === "[" || key === "]" ? key : "";
  const control = ctrlKey || metaKey;
  const name = key === " " ? "Space" : key.length === 1 ? key.toUpperCase() : key;
  return `${control ? "Ctrl+" : ""}${shiftKey && (control || key.startsWith("Arrow")) ? "Shift+" : ""}${name}`;
}
