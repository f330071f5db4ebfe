/**
 * A browser's page translation puts nodes of its own in place of the text nodes that lit updates. So its changes
 * are taken back for each redraw, and made again wherever the words have stayed the same.
 */
const WATCHED = { childList: true, subtree: true };

function exchange({ target, nextSibling }: MutationRecord, out: NodeList, into: NodeList): void {
  for (const node of out) if (node.parentNode === target) target.removeChild(node);
  for (const node of into) target.insertBefore(node, nextSibling?.parentNode === target ? nextSibling : null);
}

export class Translation {
  private changes: MutationRecord[] = [];
  private readonly observer = new MutationObserver((records) => this.note(records));

  constructor(private readonly node: HTMLElement) {}

  /** Runs `draw` on the nodes as we left them. */
  behind(draw: () => void): void {
    const { observer } = this;
    this.note(observer.takeRecords());
    observer.disconnect();
    const { changes } = this;
    for (const change of changes.toReversed()) exchange(change, change.addedNodes, change.removedNodes);
    const before = new Map(
      changes.map(({ target }) => [target, { text: target.textContent, nodes: [...target.childNodes] }]),
    );
    try {
      draw();
    } finally {
      for (const [target, { text, nodes }] of before) {
        const { textContent, childNodes } = target;
        const same = childNodes.length === nodes.length && nodes.every((node, at) => node === childNodes[at]);
        if (!same || textContent !== text) before.delete(target);
      }
      this.changes = changes.filter((change) => {
        const holds = before.has(change.target) && change.target.isConnected;
        if (holds) exchange(change, change.removedNodes, change.addedNodes);
        return holds;
      });
      observer.observe(this.node, WATCHED);
    }
  }

  /** The pictures change by themselves, and are not translated. */
  private note(records: readonly MutationRecord[]): void {
    for (const record of records) {
      if (record.target instanceof Element && record.target.isConnected && !record.target.closest(".stage"))
        this.changes.push(record);
    }
  }
}
