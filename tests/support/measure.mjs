// Measures the page as it is rendered. Each function runs in the browser, on the element's `.app`.

/** Every piece of text that can be seen, with its size in pixels after all transforms. */
export function visibleTexts(app) {
  const texts = [];
  const walker = document.createTreeWalker(app, NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  const isSeen = (node, box) => {
    if (!node.checkVisibility({ opacityProperty: true, visibilityProperty: true })) return false;
    let { left, right, top, bottom } = box;
    for (let outer = node; outer; outer = outer.parentElement) {
      const { overflow, clipPath } = getComputedStyle(outer);
      if (clipPath === "inset(50%)") return false;
      if (overflow === "visible" || !(outer instanceof HTMLElement)) continue;
      const clip = outer.getBoundingClientRect();
      [left, right] = [Math.max(left, clip.left), Math.min(right, clip.right)];
      [top, bottom] = [Math.max(top, clip.top), Math.min(bottom, clip.bottom)];
    }
    return left < right && top < bottom;
  };
  const note = (node, text, box) => {
    if (text.trim() === "" || !isSeen(node, box)) return;
    const style = getComputedStyle(node);
    const matrix = node instanceof SVGElement ? node.getScreenCTM() : null;
    const scale = matrix
      ? Math.hypot(matrix.c, matrix.d)
      : app.getBoundingClientRect().height / app.offsetHeight;
    const size = Number.parseFloat(style.fontSize);
    // In the pictures, a script is a part of a text that is set smaller than the whole.
    const whole = node.localName === "tspan" ? getComputedStyle(node.closest("text")).fontSize : size;
    texts.push({
      text: text.trim(),
      size: size * scale,
      script: node.closest("sub, sup") !== null || size < Number.parseFloat(whole),
      inPicture: node.closest(".view svg") !== null,
      inSentence: node.closest(".sentence") !== null && node.closest(".disc") === null,
    });
  };
  while (walker.nextNode()) {
    range.selectNode(walker.currentNode);
    note(walker.currentNode.parentElement, walker.currentNode.data, range.getBoundingClientRect());
  }
  for (const field of app.querySelectorAll("select, textarea, input[type=text], input[type=number]"))
    note(field, field.value, field.getBoundingClientRect());
  return texts;
}

/** The width on screen of each path on the grid, in pixels. */
export function pathWidths(app) {
  return [...app.querySelectorAll(".grid .scene .path")].map((path) => {
    const { strokeWidth, vectorEffect } = getComputedStyle(path);
    const { a, b, c, d } = path.getScreenCTM();
    const scale = vectorEffect === "non-scaling-stroke" ? 1 : Math.min(Math.hypot(a, b), Math.hypot(c, d));
    return Number.parseFloat(strokeWidth) * scale;
  });
}

/** Those of the selectors whose first match is missing, or is off the screen, clipped or covered at any side. */
export function notWhollyOnScreen(app, selectors) {
  return selectors.filter((selector) => {
    const node = app.querySelector(selector);
    if (!node) return true;
    const { left, right, top, bottom } = node.getBoundingClientRect();
    const [x, y] = [(left + right) / 2, (top + bottom) / 2];
    const sides = [
      [left + 2, y],
      [right - 2, y],
      [x, top + 2],
      [x, bottom - 2],
    ];
    return !sides.every((point) => node.contains(app.getRootNode().elementFromPoint(...point)));
  });
}

export const scrolls = (node) => node.scrollHeight > node.clientHeight || node.scrollWidth > node.clientWidth;

/** On the element: goes through its steps, and gives those whose sentence has to be scrolled. */
export async function cutSentences(element) {
  const cut = [];
  for (let step = 0; step <= element.stepCount; step++) {
    element.step = step;
    await element.ready;
    const { scrollHeight, clientHeight, textContent } = element.shadowRoot.querySelector(".step-card");
    if (scrollHeight > clientHeight) cut.push(`${step}: ${textContent}`);
  }
  return cut;
}
