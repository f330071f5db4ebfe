/** Defines `<epg-lab>`. A page may load this script twice. */
import { EpgLabElement } from "./host/element.ts";

if (!customElements.get("epg-lab")) customElements.define("epg-lab", EpgLabElement);
