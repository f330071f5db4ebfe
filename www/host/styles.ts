/** Constructed style sheets: shared by all instances, and allowed under any `style-src`. */
import { palettes } from "../stage/palette.ts";
import base from "../styles/base.css";
import card from "../styles/card.css";
import controls from "../styles/controls.css";
import dialogs from "../styles/dialogs.css";
import gallery from "../styles/gallery.css";
import guest from "../styles/guest.css";
import header from "../styles/header.css";
import layout from "../styles/layout.css";
import learn from "../styles/learn.css";
import lecture from "../styles/lecture.css";
import marks from "../styles/marks.css";
import phone from "../styles/phone.css";
import player from "../styles/player.css";
import practise from "../styles/practise.css";
import print from "../styles/print.css";
import side from "../styles/side.css";
import stage from "../styles/stage.css";

const sheet = (text: string) => {
  const result = new CSSStyleSheet();
  result.replaceSync(text);
  return result;
};

const palette = sheet("");

export const STYLES = [
  sheet(base + controls + layout + header + player + card + stage + side + phone + dialogs + gallery),
  sheet(marks + practise + learn + lecture),
  sheet(guest + print),
  palette,
];

/** Defines the custom properties that the pictures' colours refer to, and the discs' colours. */
export function loadPalette(): void {
  if (palette.cssRules.length > 0) return;
  const { names, light, dark } = palettes();
  const rules = names.map((name, index) => `${name}: light-dark(${light[index]}, ${dark[index]});`);
  const hues = names.flatMap((name) => /^--epg-c(\d+)$/.exec(name)?.[1] ?? []);
  const discs = hues.map(
    (hue) => `.hue-${hue} { background: var(--epg-c${hue}); color: var(--epg-c${hue}-on); }`,
  );
  palette.replaceSync(`.app { ${rules.join("")} } ${discs.join("")}`);
}
