/** The site's page: the element, with links and the autosave. */
import { Autosave } from "./site/autosave.ts";
import { app, linkedDocument, whenReady } from "./site/page.ts";

const { act } = app;
act.setOwnsPage(true);

whenReady(() => {
  // Once the work has moved on from the link, a reload should bring the work and not the link.
  const autosave = new Autosave(
    () => app.desks(),
    act,
    () => {
      if (location.hash) history.replaceState(null, "", location.pathname + location.search);
    },
  );
  app.savedWork = () => autosave.list();
  app.subscribe(() => autosave.saveSoon());
  const followLink = (): boolean => {
    const linked = linkedDocument();
    if (!linked) return false;
    autosave.moveOn();
    act.openAfresh(linked);
    return true;
  };
  addEventListener("hashchange", () => act.attempt(followLink));
  if (!followLink()) autosave.restore();
});
