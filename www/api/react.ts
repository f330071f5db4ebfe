/** The types of `epg-lab/react`. Importing that module defines `<epg-lab>`, and lets React's JSX know the tag. */
import type { DetailedHTMLProps, HTMLAttributes } from "react";
import type { EpgLabAttributes, EpgLabElement, EpgLabEventMap } from "./element.ts";

/** React 19 listens for the event `name` when given `onname`. */
type Listeners = { [Name in keyof EpgLabEventMap as `on${Name}`]?: (event: EpgLabEventMap[Name]) => void };

type Props = DetailedHTMLProps<HTMLAttributes<EpgLabElement>, EpgLabElement> & EpgLabAttributes & Listeners;

declare module "react" {
  namespace JSX {
    interface IntrinsicElements {
      "epg-lab": Props;
    }
  }
}
