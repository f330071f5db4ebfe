// Markdown with a little TeX, as the tree that www/views/prose.ts shows.
import { Marked } from "marked";

const SYMBOLS = {
  le: "≤",
  leq: "≤",
  ge: "≥",
  geq: "≥",
  ne: "≠",
  neq: "≠",
  in: "∈",
  times: "×",
  cdot: "·",
  dots: "…",
  ldots: "…",
  ell: "ℓ",
};

const TAGS = { paragraph: "p", blockquote: "statement", strong: "b", em: "i", list_item: "li" };

const markdown = new Marked({
  extensions: [
    {
      name: "formula",
      level: "inline",
      start: (source) => source.indexOf("$"),
      tokenizer(source) {
        const [raw, text] = /^\$([^$]+)\$/.exec(source) ?? [];
        if (!raw && source.startsWith("$"))
          throw new Error(`The $ in “${source.slice(0, 30)}” is never closed.`);
        return raw && { type: "formula", raw, text };
      },
    },
  ],
});

function formula(tex) {
  const parts = tex.matchAll(/([_^])(?:\{([^{}]*)\}|(\\[a-z]+|[^\s{}]))|\\([a-zA-Z]+)|([a-zA-Z])|(.)/gs);
  return [...parts].map(([text, script, group, single, command, letter]) => {
    if (script) return { tag: script === "_" ? "sub" : "sup", children: formula(group ?? single) };
    if (letter) return { tag: "i", children: [letter] };
    if (command ? Object.hasOwn(SYMBOLS, command) : !"\\{}_^".includes(text))
      return SYMBOLS[command] ?? text.replace("-", "−");
    const known = Object.keys(SYMBOLS).map((name) => `\\${name}`);
    throw new Error(`The formula $${tex}$ has “${text}”. Formulas may use _, ^ and ${known.join(" ")}.`);
  });
}

const typeset = (text) =>
  text
    .replaceAll("\n", " ")
    .replace(/"([^"]*)"/g, "“$1”")
    .replaceAll("'", "’");

function nodes(tokens, names) {
  return tokens.flatMap((token) => {
    const { type, text, href } = token;
    const children = () => nodes(token.tokens ?? token.items, names);
    if (type === "space") return [];
    if (type === "text" || type === "escape") return token.tokens ? children() : typeset(text);
    if (type === "formula") return { tag: "math", children: formula(text) };
    if (type === "list") return { tag: token.ordered ? "ol" : "ul", children: children() };
    if (TAGS[type]) return { tag: TAGS[type], children: children() };
    if (type === "codespan") {
      if (names.labels.includes(text)) return { tag: "vertex", children: [text] };
      throw new Error(`\`${text}\` is no vertex of the picture, which has ${names.labels.join(", ")}.`);
    }
    if (type !== "link")
      throw new Error(`A page cannot show “${token.raw.trim()}”, which is Markdown's ${type}.`);
    const term = names.terms.find((name) => href === `term:${name}`);
    if (term) return { tag: "term", term, children: children() };
    throw new Error(`The link to “${href}” must be term: and then one of ${names.terms.join(", ")}.`);
  });
}

/** `names` has the `labels` of the vertices and the `terms` of the glossary that the text may name. */
export const blocks = (text, names) => nodes(markdown.lexer(text), names);

const SCRIPTS = {
  sub: ["_", "0123456789+ijnr", "₀₁₂₃₄₅₆₇₈₉₊ᵢⱼₙᵣ"],
  sup: ["^", "0123456789m", "⁰¹²³⁴⁵⁶⁷⁸⁹ᵐ"],
};

/** The words alone, for a lecture's notes. */
export function plainText(prose) {
  const plain = (node) => {
    if (typeof node === "string") return node;
    const text = node.children.map(plain).join("");
    if (node.tag === "p") return `${text}\n\n`;
    if (node.tag === "li") return `• ${text}\n`;
    if (node.tag === "ul" || node.tag === "ol") return `${text}\n`;
    if (!SCRIPTS[node.tag]) return text;
    const [sign, usual, small] = SCRIPTS[node.tag];
    const letters = [...text].map((letter) => small[usual.indexOf(letter)]);
    return letters.includes(undefined) ? sign + text : letters.join("");
  };
  return prose.map(plain).join("").trim();
}
