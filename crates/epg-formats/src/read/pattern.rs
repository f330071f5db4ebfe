//! Regular expressions, with short names for what most of them mention.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use regex_lite::Regex;

/// Each may use those below it.
const NAMES: [(&str, &str); 7] = [
    ("<EDGE>", r"(?:<NAME>\h*<LINK>|[(\[{]\h*<NAME>\h*,)"),
    ("<PAIR>", r"[(\[{]\h*<NAME>\h*,\h*<NAME>\h*[)\]}]"),
    (
        "<NAME>",
        r#"(?:[\w\x{C0}-\x{209F}]+'?|"[^"\n]*"|'[^'\n]*')"#,
    ),
    ("<LINK>", r"(?:<?[-–—−]+>?|[→↔])"),
    ("<SYMBOL>", r"(?:\d+|<LETTER>)"),
    ("<LETTER>", r"(?:[A-Za-z](?:_?\d+|[₀-₉]+)?)"),
    (r"\h", r"[\x20\t]"),
];

/// The expression, in which `^` and `$` match at each line. It is compiled on first use.
pub(super) fn pattern(source: &'static str) -> Rc<Regex> {
    thread_local!(static COMPILED: RefCell<HashMap<&'static str, Rc<Regex>>> = RefCell::default());
    let compile = || {
        let expand = |source: String, (name, meaning): &(&str, &str)| source.replace(name, meaning);
        let source = NAMES.iter().fold(format!("(?m){source}"), expand);
        Rc::new(Regex::new(&source).expect("the patterns are constants"))
    };
    COMPILED.with_borrow_mut(|compiled| compiled.entry(source).or_insert_with(compile).clone())
}

pub(super) fn has(text: &str, source: &'static str) -> bool {
    pattern(source).is_match(text)
}
