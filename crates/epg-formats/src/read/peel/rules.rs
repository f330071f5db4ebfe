//! What may surround data, in the order in which it is taken off.
//!
//! The patterns never see what is in quotes. Each is anchored or local, which keeps the time linear.

/// Where the first pattern matches, or is empty, each match of the second gives way to the third.
type Rule = [&'static str; 3];

const LATEX: &str =
    r"\\(begin\{|[{\[(]|(to|sim|\w*arrow|text|math\w+)\b)|\$[^$\s,;-]([^$\n]*[\w)\]}])?\$|\$\$";
const TRUTH_VALUES: &str = r"(?i)\A[\w.=(\s]*\[\s*\[\h*(false|0)\b[^{]*\z";
const ROWS_IN_LATEX: &str = r"&.*\\\\";

#[rustfmt::skip]
pub(super) const MARKUP: &[Rule] = &[
    ["", r"`([^`\n]+)`|\B\*\*([^*\n]+)\*\*\B", "$1$2"],
    [r"^[-*] ", r"(?i)^#+\h*(vertices|nodes|edges):?\h*$", "$1"],
    ["", r"\\\[(Undirected|TwoWay)\w+\]|\\(sim|(long)?leftrightarrow)\b|[\x{F3D4}\x{F120}⇔]|<=>|•[-—–]•", "--"],
    ["", r"\\\[(DirectedEdge|Rule)\]|\\(to|(long)?rightarrow)\b|[\x{F3D5}\x{F522}⇒]|=>", "->"],
    [LATEX, r"_\{(\w+)\}", "_$1"],
    [LATEX, r"\$|\\(?:text|math)[a-z]*\{([^{}\n]*)\}", "$1"],
    [r"\\[a-z]", r"\\(left|right|[bB]igg?[lr]?|hline|(top|mid|bottom)rule|q?quad|centering)\b|&\h*(=)", "$3"],
    [ROWS_IN_LATEX, r"\h*&\h*", ","],
    [r"\\begin|\\\\(\s|$)", r"\h*\\\\\h*\n?", "\n"],
    [LATEX, r"\\(?:begin|end)\{\w+\*?\}(?:\{[lcr| ]*\})?|\\[,;! \[\]()]|\\([{}_])", "$1"],
    // The lines of a drawn table.
    ["", r"[│┃┆║]", "|"],
    [r"\A\s*\|\|\h*\w.*\|\|$", r"\|\|", "|"],
    ["", r"^[+|:\t ]*([-=_─-╿]{2}|-[|:])[-=_+|:─-╿ \t]*$", ""],
    ["", r"^\h*\|(?:\h*#)?(.*[^|\s].*)\|\h*$", "$1"],
];

#[rustfmt::skip]
pub(super) const PROGRAMS: &[Rule] = &[
    // Statements that hold no data.
    [r"[(\[{]", r"^\h*((import|using)\h+\w.*|from\h+[\w.]+\h+import\h.*|(library|with)\(\w+\)[:;]?\h*)$", ""],
    ["", r"^\h*(\w+\h*(=|:=|<-)\h*)?(\w+\.)*((Multi|Di|Simple)*[gG]raph|add_\w+_from|from_\w+)\(([A-Za-z_][\w, ]*)?\)[:;]?\h*$", ""],
    ["", r"^\h*(\w+\.)*(draw\w*|show|plot|print)\(([A-Za-z_][^\[{\n]*)?\);?\h*$", ""],
    // What is printed about a value: its type, its shape and its indices.
    ["", r"(?i)^\h*(\d+\h*[×x]\h*\d+\h+[a-z].*|\d+-element .*|\[\d+ rows x \d+ columns\]|(name: .*)?dtype: \w+|shape: \(.*)$", ""],
    ["", r"^\h*(\+ (attr:|edges|\d+/\d+ edges).*|Coords\h+Values|\[,1\](\h+\[,\d+\])*|((<(chr|int|dbl|fct)>|str\b|i64\b)[ \t|]*){2,})\h*$", ""],
    [r"^\h*\[1(,\]|\]\h+<NAME>\h*-[->])", r"^\h*\[\d+,?\]", ""],
    ["", r"⋅", "0"],
    ["", r"[⎛-⎦]|\A\s*(?i:g6|s6|graph6|sparse6)[a-z ]*[:=]\s|^\(\d+ rows\)$|^-1 -1\s*\z", ""],
    [r"\}\h+\{'", r"\{('[^'\n]*')\}", "$1"],
    [TRUTH_VALUES, r"(?i)false", "0"],
    [TRUTH_VALUES, r"(?i)true", "1"],
    // Lists of neighbours that are printed in columns.
    [r"^\h*\w+ --(\h+\w+,?){2,}\h{2}", r"\h{2,}(\w+ --)", "\n$1"],
    ["", r"^(<NAME>)\h{2,}(\[[^\n\[]*\])$", "$1: $2"],
    ["", r"\b(?:np|numpy)\.(?:u?int|float|str_)\d*\(([^()\n]*)\)|([(\[{,]\h*)u('\w[^'\n,]*')", "$1$2$3"],
    // Declarations.
    ["", r"\badd_?[eE]dge!?\([A-Za-z_]\w*,(\h*\d+,\h*\d+)", "add_edge($1"],
    ["", r"^\h*(?:[\w:]+(?:<[^=\n]*>|(?:\[\])+)|const|let|var|val|int|auto)\h+(\w+)(?:\[\w*\])*\h*=", "$1 ="],
    ["", r"^\h*(\w+)\h*(?::=|<-(\h*[\w.:]*[(\[]))", "$1 =$2"],
    [r"add_(nodes|vertices)", r"^\h*\w+\.add_(nodes|edges|vertices)(?:_from)?\(", "$1 = list("],
    [r"\A[^=]*=[^=]*\z", r#"\A\s*[\w.]+\h*=\s*(<NAME>(?:\h*[,|]|\h*<LINK>|\h+[\w"']))"#, "$1"],
    ["", r"\A\s*(?:\w+\h*=)?\s*[\[(]((?:[-\d., \t]*\d\.?\h*[;\n]+)+[-\d., \t]*\s*)[\])][;\s]*\z", "$1"],
];

#[rustfmt::skip]
pub(super) const LISTS: &[Rule] = &[
    // Bullets and numbers. Before a row of numbers, these could be data.
    [r"^\h*([-–*+]\h+(<EDGE>|.*\S\h<LINK>\h\D|.*\S\h<LINK>\h.*-|.*[\w)]<LINK>\w|\S+\h<LINK>\h\S+$|<NAME>:|[A-Z]\w+.*:|.*\n\h*[-*+]\h)|[•◦‣])", r"^\h*([-–*+]\h+|[•◦‣]\h*)", ""],
    ["", r"^\h*(?:\d+[.)]|\(\d+\)|[a-z]\))\h+([^\d\s]|\d[\w.]*<LINK>|\d+\h*(?:<LINK>|:|[ \t,]\h*\d+\h*$))", "$1"],
    [r"^\h*(\[?[01]\]?[:.)]?|i\.)\h*<NAME>.*\n\h*(\[?[12]|ii)\b", r"^\h*(?:(?:\d+:?|\[\d+\]|[ivx]+\.)\h+(<SYMBOL>(?:-+|–|\h[-–]+\h)<SYMBOL>)|\d+[.)](<LETTER>\h*<LINK>\h*<LETTER>))$", "$1$2"],
    ["", r"(?i)(^|[,;{(\[]|\bare |edges:)\h*(?:e_?\d+\h*=|edge\h*\d+\h*:|(?:e_?\d+\h*:|edge\h)\h*(<PAIR>|<NAME>\h*<LINK>))", "$1$2"],
    // Sets, as books define them.
    ["", r"\b([VE])\h*\(\w\)\h*=", "$1 ="],
    ["", r"\b(?:Let\h+)?\w\h*=\h*\(V,\h*E\)[ \t,:]*(?:be a graph )?(?:where|with)?|\b(?:Let|and|where)\h+([VE]\h*=)", "$1"],
    ["", r"(?i)(^|[,;])\h*(?:N|Γ|adj|neighbou?rs)[(\[](<NAME>)[)\]]\h*[=:]", "$1$2:"],
    ["", r"(?i)^\h*(?:vertex|node|neighbou?rs of)\h+(<SYMBOL>)\h*:(\h*(?:[\[{]|<SYMBOL>\b|$))", "$1:$2"],
    ["", r"(?i)^\h*(?:(?:vertex|node)\h+)?(<NAME>)\h+(?:is\h+)?(?:adjacent|connected|connects|joined|linked)\h+(?:to|with):?", "$1:"],
    ["", r"((?:^|[,({])\h*<NAME>)\h*(?:->|→)(\h*[\[{])", "$1:$2"],
    [r"\A\s*<SYMBOL>\h*:[^\[{]*\z", r";\h*(<SYMBOL>\h*:)", "\n$1"],
    // Edges and sentences.
    [r"\A\s*\((0, ?0|1, ?1)\)[ \t,;]+<PAIR>( \{\})?$", r"^\h*(<PAIR>)[ \t,;]+(<PAIR>)( \{\})?$", "($1, $2)"],
    ["", r"[<⟨](<NAME>,\h*<NAME>)[>⟩]", "($1)"],
    ["", r"(<NAME>)\h+-+\(?[\d.]+\)?-+(>?)\h+", "$1 --$2 "],
    ["", r"(<NAME>)\h+~\h+|\b(<SYMBOL>)~\b", "$1$2 -- "],
    ["", r"^(\h*\(<NAME>,\h*<NAME>)\)\h*[:=]?\h*(-?[\d.]+)\h*$", "$1, $2)"],
    ["", r"([)\]}]|[-,:]\h*\b<SYMBOL>),?\h+and\h+(<EDGE>|<SYMBOL>\.?\h*$)", "$1, $2"],
    ["", r"([)\]}])\.(\h|$)|([)\]}]):\s*\z|(\b<SYMBOL>[ ,]+<SYMBOL>)\.\s*\z", "$1$3$4$2"],
    [r"\A([^.]|\.\w)*\.\s*\z", r"((?:<LINK>|,|\n\h*<NAME>\h)\h*<NAME>)\.\s*\z", "$1"],
    ["", r"^(.*:.*[ ,]<SYMBOL>)\.\h*$", "$1"],
];

/// A line that only says how many vertices or edges there are.
pub(super) const COUNTS: &str = r"(?ix) ^\h* (?: IGRAPH\h(?:\w+\h)?[UD][-NWBT]{3}\h\d+\h\d+.* | <.*\bsparse\h[^>]*> |
    graph\h\d+,\horder\h\d+\. | (?:[a-z][a-z\x20]*\h)?
    (?: (?: \d+\h(?:vertices|nodes|edges) | (?:number\hof\h)?(?:vertices|nodes|edges)\h*[:=\x20]\h*\d+
          | (?:(?-i:[nm])|\|[VE]\|)\h*=\h*\d+ ) (?:[\x20\t,;.:]|and)* )+ ) $";
pub(super) const ORDER: &str = r"(?i)(?:vertices|nodes|order|\bn|\|V\|)\h*[:=]\h*(\d+)|\b(\d+) (?:vertices|nodes)|(?:vertices|nodes|order|shape|IGRAPH.*[-NWBT]{3}) \(?(\d+)";
pub(super) const SIZE: &str =
    r"(?i)(?:edges|\bm|\|E\|)\h*[:=]\h*(\d+)|\b(\d+) edges|(?:edges|IGRAPH.*[-NWBT]{3} \d+) (\d+)";

/// A caption such as `Vertices:`, and what follows it up to that of the edges or else the end of its line.
pub(super) const VERTICES: &str = r"(?ix) ^\h* (?:the\h)? (?:vertices|nodes|vertex\h(?:set|list)) (?:\h\(?V\)?|\h\(\d+\))?
    (?: (?: \h*(?::|\hare\b:?|$) ) ([^:=\[]*?) [\x20\t\#]* (?:and\h)? (?:the\h)? \b(?:edges|links|edge\h(?:set|list))\b | \h*:([^:=\[\n]+)$ )";

/// `Edges:` and the like, but not the key of a list in brackets.
pub(super) const CAPTION: &str = r"(?ix) ^\h* (?:the\h)? (?:edges|links|edge\h(?:set|list)|adjacency\h(?:list|matrix)) (?:\h\(?E\)?|\h\(\d+\))?
    (?: :?\h*$ | \h*(?::|=|\hare\b:?)\h* (<PAIR>|<NAME>\h*(?:$|[^(\[\w.])) ) | ^\h*(?-i:E)\h*[:=]\h*(<PAIR>\h*,\h*[(\[{]|<NAME>\h*<LINK>)";

/// Words about the graph before its data. Without a colon, they could be a row of a table.
pub(super) const TITLE: &str = r"(?ix) \A\s* ( (?:[a-z][a-z'’!,.\x20]*\h)? (?:graph|edges|here|following)\b [a-z\d'’!,.\x20]* )
    (?: :(\s*[^\s:][^:]*\z|\h*\n) | (\n\s*(?:<NAME>\h*<LINK>\h*<NAME>[-,;\x20\w]*$|\[+\h*\(?<NAME>,|<PAIR>\h*(?:,\h|$))) )";

/// A list of edges that are spelled `ab` or `v1v2`: in a set, after a caption, or as the whole text.
pub(super) const JOINED: &str = r"(?x) \b(?:E|[Ee]dges)(?:\hare|\h*[:=]|$)\s*\{? \s* ((?:<LETTER>{2}|\d\d)(?:[,;\s]+(?:<LETTER>{2}|\d\d))*) \s*(?:\}|\.\h*$|\s*\z)
    | \A\s*\{?\s* (<LETTER>{2}(?:[,\s]+<LETTER>{2}){2,}) [\s}.]*\z";
