//! Any text as ASCII that pdflatex sets with its basic fonts, whatever the font encoding.

use crate::text::{Span, SpanStyle, printable};

/// An accent's command, its combining character, and pairs of an accented letter and its base.
const ACCENTS: [(&str, char, &str); 13] = [
    ("`", '\u{300}', "ÀAÈEÌIÒOÙUàaèeìiòoùu"),
    (
        "'",
        '\u{301}',
        "ÁAÉEÍIÓOÚUÝYáaéeíióoúuýyĆCćcĹLĺlŃNńnŔRŕrŚSśsŹZźz",
    ),
    (
        "^",
        '\u{302}',
        "ÂAÊEÎIÔOÛUâaêeîiôoûuĈCĉcĜGĝgĤHĥhŜSŝsŴWŵwŶYŷy",
    ),
    ("~", '\u{303}', "ÃAÑNÕOãañnõoĨIĩiŨUũuṼVṽvẼEẽe"),
    ("=", '\u{304}', "ĀAāaĒEēeĪIīiŌOōoŪUūuḠGḡg"),
    ("u", '\u{306}', "ĂAăaĞGğgŬUŭu"),
    (".", '\u{307}', "ĖEėeİIŻZżzĠGġg"),
    ("\"", '\u{308}', "ÄAËEÏIÖOÜUäaëeïiöoüuÿyŸY"),
    ("r", '\u{30a}', "ÅAåaŮUůu"),
    ("H", '\u{30b}', "ŐOőoŰUűu"),
    ("v", '\u{30c}', "ČCčcĎDďdĚEěeŇNňnŘRřrŠSšsŤTťtŽZžz"),
    ("d", '\u{323}', "ẠAạaẸEẹeỌOọoỤUụu"),
    ("c", '\u{327}', "ÇCçcŞSşsŢTţtȘSșsȚTțtĢGĶKķkĻLļlŅNņn"),
];

/// Words of a character and the name of its text command.
const TEXT_SYMBOLS: &str = "\\textbackslash ^textasciicircum ~textasciitilde <textless >textgreater \
    |textbar ßss æae ÆAE œoe ŒOE øo ØO łl ŁL ıi –textendash —textemdash …dots ‘textquoteleft \
    ’textquoteright “textquotedblleft ”textquotedblright ¡textexclamdown ¿textquestiondown";

/// Words of a character and the name of its mathematical command.
const MATH_SYMBOLS: &str = "αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa \
    λlambda μmu µmu νnu ξxi πpi ρrho ςvarsigma σsigma τtau υupsilon φvarphi χchi ψpsi ωomega ΓGamma \
    ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega ℓell ≤leq ≥geq ≠neq ×times ·cdot \
    ±pm →rightarrow ←leftarrow ↔leftrightarrow ⇒Rightarrow ∞infty ∈in ∉notin ∅emptyset ∪cup ∩cap \
    ⊆subseteq ⊂subset ∖setminus ∗ast •bullet ≈approx ¬neg ⌈lceil ⌉rceil ⌊lfloor ⌋rfloor";

/// Pairs of a Greek letter and the Latin one that TeX uses for it.
const LOOK_ALIKES: &str = "ΑAΒBΕEΖZΗHΙIΚKΜMΝNΟOΡPΤTΧXοo";
const SUBSCRIPTS: &str = "₀0₁1₂2₃3₄4₅5₆6₇7₈8₉9₊+ᵢiⱼjₙnᵣr";
const SUPERSCRIPTS: &str = "⁰0¹1²2³3⁴4⁵5⁶6⁷7⁸8⁹9ᵐm";

/// A comment line is broken at this length, well within TeX's input buffer.
const LONGEST_LINE: usize = 50_000;

pub(super) fn spans(spans: &[Span]) -> String {
    let mut out = String::new();
    for span in spans {
        let (open, close) = match span.style {
            SpanStyle::Plain => ("", ""),
            SpanStyle::Italic => ("\\textit{", "}"),
            SpanStyle::Sub => ("\\textsubscript{", "}"),
            SpanStyle::Sup => ("\\textsuperscript{", "}"),
        };
        out.extend([open, &escape(&span.text), close]);
    }
    out
}

/// A character that pdflatex cannot set appears as its code point, such as `[U+4E2D]`.
pub(super) fn escape(text: &str) -> String {
    let mut out = String::new();
    let mut chars = text.chars().map(printable).peekable();
    while let Some(c) = chars.next() {
        let next = chars.peek().copied();
        let combining = ACCENTS.iter().find(|accent| Some(accent.1) == next);
        if let Some(accent) = combining.filter(|_| c.is_ascii_alphabetic()) {
            chars.next();
            out += &accented(accent.0, c);
        } else if c.is_ascii_alphanumeric() || c == ' ' {
            out.push(c);
        } else {
            out += &symbol(c);
            // Keep `--`, `''`, ``!` `` and their kin from becoming ligatures.
            if matches!(next, Some('-' | '\'' | '`' | ',')) && "-'`,!?".contains(c) {
                out += "{}";
            }
        }
    }
    out
}

fn accented(accent: &str, base: char) -> String {
    match base {
        'i' => format!("\\{accent}{{\\i}}"),
        _ => format!("\\{accent}{{{base}}}"),
    }
}

fn symbol(c: char) -> String {
    let command = |table: &'static str| table.split(' ').find_map(|word| word.strip_prefix(c));
    let partner = |pairs: &str| {
        let bases = pairs.chars().skip(1);
        pairs
            .chars()
            .zip(bases)
            .step_by(2)
            .find(|pair| pair.0 == c)
            .map(|pair| pair.1)
    };
    if let Some(name) = command(TEXT_SYMBOLS) {
        return format!("\\{name}{{}}");
    }
    match c {
        '#' | '%' | '&' | '_' | '{' | '}' => return format!("\\{c}"),
        '$' => return "{\\upshape\\char36}".into(),
        '"' => return "{\\ttfamily\\char34}".into(),
        '−' => return "$-$".into(),
        '′' => return "$'$".into(),
        '\u{a0}' | '\u{2009}' | '\u{202f}' => return "~".into(),
        _ if c.is_ascii() => return c.into(),
        _ => {}
    }
    if let Some(name) = command(MATH_SYMBOLS) {
        format!("$\\{name}$")
    } else if let Some(letter) = partner(LOOK_ALIKES) {
        letter.into()
    } else if let Some(digit) = partner(SUBSCRIPTS) {
        format!("\\textsubscript{{{digit}}}")
    } else if let Some(digit) = partner(SUPERSCRIPTS) {
        format!("\\textsuperscript{{{digit}}}")
    } else {
        let letter = ACCENTS
            .iter()
            .find_map(|accent| Some(accented(accent.0, partner(accent.2)?)));
        letter.unwrap_or_else(|| format!("{{\\tiny[U+{:04X}]}}", u32::from(c)))
    }
}

/// Comment lines that carry a link. Whatever might end a line is percent-encoded.
pub(super) fn link_comment(link: Option<&str>) -> String {
    let Some(link) = link else {
        return String::new();
    };
    let mut out = String::from("% Open this figure in EPG Lab:");
    for piece in link.as_bytes().chunks(LONGEST_LINE) {
        out += "\n% ";
        for &byte in piece {
            if byte.is_ascii_graphic() && !matches!(byte, b'^' | b'\\') {
                out.push(char::from(byte));
            } else {
                out += &format!("%{byte:02X}");
            }
        }
    }
    out + "\n"
}
