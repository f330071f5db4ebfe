/** Constructed style sheets: shared by all instances, and allowed under any `style-src`. */
import { palettes } from "../stage/palette.ts";
import base from "../styles/base.css";
import controls from "../styles/controls.css";
import dialogs from "../styles/dialogs.css";
import layout from "../styles/layout.css";
import side from "../styles/side.css";
import stacked from "../styles/stacked.css";
import stage from "../styles/stage.css";

const sheet = (text: string) => {
  const result = new CSSStyleSheet();
  result.replaceSync(text);
  return result;
};

const palette = sheet("");

export const STYLES = [sheet(base + controls + layout + stage + side + stacked + dialogs), palette];

/** Defines the custom properties that the pictures' colours refer to. */
export function loadPalette(): void {
  if (palette.cssRules.length > 0) return;
  const { names, light, dark } = palettes();
  const rules = names.map((name, index) => `${name}: light-dark(${light[index]}, ${dark[index]});`);
  palette.replaceSync(`.app { ${rules.join("")} }`);
}
