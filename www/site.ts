/** The site's page: the element, with links and the autosave. */
import { openDocument } from "./actions/open.ts";
import { Autosave } from "./site/autosave.ts";
import { lab, linkedDocument, whenReady } from "./site/page.ts";

lab.ui.ownsPage = true;

whenReady(() => {
  // Once the work has moved on from the link, a reload should bring the work and not the link.
  const autosave = new Autosave(lab, () => {
    if (location.hash) history.replaceState(null, "", location.pathname + location.search);
  });
  const followLink = (): boolean => {
    const linked = linkedDocument();
    if (!linked) return false;
    autosave.moveOn();
    lab.desks.clear();
    openDocument(lab, linked);
    return true;
  };
  addEventListener("hashchange", lab.on(followLink));
  if (!followLink()) autosave.restore();
});
