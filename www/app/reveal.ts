/** Keeps the news of the side panel in sight: the lit line of the pseudocode, a hint, or how an exercise stands. */
export class Revealer {
  /** What was last scrolled to. Until that changes, the reader may scroll. */
  private revealed = new Map<Element, string>();

  constructor(private readonly node: HTMLElement) {}

  /** Scrolls the panel alone; `scrollIntoView` would move the host page too. */
  update(): void {
    if (this.revealed.size === 0 && !this.node.querySelector(".side")) return;
    requestAnimationFrame(() => {
      const before = this.revealed;
      this.revealed = new Map();
      for (const news of this.node.querySelectorAll<HTMLElement>(".code [aria-current], .side .news")) {
        const list = news.offsetParent;
        if (!list) continue;
        const state = `${list.clientHeight} ${news.offsetTop} ${news.textContent}`;
        this.revealed.set(news, state);
        if (before.get(news) === state || news.offsetHeight === 0) continue;
        const spare = Math.max(0, list.clientHeight - news.offsetHeight);
        const inSight = news.offsetTop >= list.scrollTop && news.offsetTop <= list.scrollTop + spare;
        if (!inSight) list.scrollTo({ top: news.offsetTop - spare / 2 });
      }
    });
  }
}
