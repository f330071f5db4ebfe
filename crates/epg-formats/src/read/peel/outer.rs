//! The layers that can hold a file of any format: a code fence, a console's prompts, a string.

use super::Peeled;
use crate::Format;
use crate::error::{Fault, Parsed};
use crate::literal::unescape;
use crate::read::pattern::{has, pattern};
use crate::read::words::is_container;
use crate::read::{Hints, nauty};

/// Keeps what is inside a Markdown fence.
pub(super) fn fence(peeled: &mut Peeled, _: Hints) -> Parsed {
    const FENCE: &str = r"^[ \t>]*(```+|~~~+)[\w+ -]*$|```\s*\z";
    if !peeled.shows(FENCE) {
        return Ok(());
    }
    let fence = pattern(FENCE);
    let (before, code, after) = match fence.splitn(&peeled.text, 4).collect::<Vec<_>>()[..] {
        [code, ""] => ("", code.trim_start().trim_start_matches('`'), ""),
        [before, code] => (before, code, ""),
        [before, code, after] => (before, code, after),
        _ => {
            return Err(Fault::new(
                "there are several code blocks: keep the one with the graph",
            ));
        }
    };
    let mut prose = before.lines().chain(after.lines());
    peeled.skipped = prose
        .find(|line| line.contains(char::is_alphanumeric))
        .map(Into::into);
    peeled.text = (before.matches('\n').collect::<String>() + code).into();
    Ok(())
}

/// Keeps a console's output or, if that holds no data, its input. A quotation is all input.
pub(super) fn prompts(peeled: &mut Peeled, _: Hints) -> Parsed {
    const INPUT: &str = r"^\h*((>+|#>|sage:|[a-z]+>|In ?\[\d+\]:=?)(\h+|$))+";
    const OUTPUT: &str = r"^\h*Out ?\[\d+\](//\w+)?[:=]";
    const CONTINUED: &str = r"^\h*(\.\.\.|\.{3,4}:)(\h|$)";
    const COMMAND: &str = r"\A[\w.]+([(\[$].*|\h*(=|:=|<-\h).*|\h[\w. ]*\bas \w+|;?\h*)\z";
    if peeled.shows(INPUT) {
        let (input, continued) = (pattern(INPUT), pattern(CONTINUED));
        let is_input = |line: &&str| input.is_match(line) || continued.is_match(line);
        let bare = |line| continued.replace(&input.replace(line, ""), "").into_owned();
        let lines = || peeled.text.split('\n');
        let output: Vec<_> = lines().filter(|line| !is_input(line)).collect();
        let input_has = |look| lines().filter(is_input).any(|line| has(&bare(line), look));
        let is_answer = if input_has(r#"<EDGE>|['"]"#) {
            r#"[(\['"{]|\w\W+\w"#
        } else {
            r"\w"
        };
        let is_session = input_has(COMMAND) && has(&output.join("\n"), is_answer);
        let kept = |line| {
            if is_input(&line) && is_session {
                String::new()
            } else {
                bare(line)
            }
        };
        peeled.text = lines().map(kept).collect::<Vec<_>>().join("\n").into();
    }
    peeled.apply(&[["", OUTPUT, ""]])
}

/// Keeps the content of a string, as in `g = Graph(b'Dl_\n')`. One alone may also be a vertex's name.
pub(super) fn string(peeled: &mut Peeled, hints: Hints) -> Parsed {
    const OPENING: &str = r#"\A\s*((?:(?:\w+\h+)?[\w.]+\h*(?::?=|<-)\h*)?((?:[\w.]+[(\[]\s*)*)[bru]?)("""|'''|""|''|["'`])"#;
    const CLOSING: &str = r#"\A(\s*,\s*(\w+\h*=[^,()]*|"\w+6"))*[\s)\];]*\z"#;
    let Some(opening) = pattern(OPENING).captures(&peeled.text) else {
        return Ok(());
    };
    let (quote, rest) = (&opening[3], &peeled.text[opening[0].len()..]);
    let is_end = |&at: &usize| !rest[..at].ends_with('\\');
    let Some(end) = rest.match_indices(quote).map(|(at, _)| at).find(is_end) else {
        return Ok(());
    };
    let inner = unescape(&rest[..end]);
    let is_data = match (&opening[1], quote) {
        ("", "\"") if hints.choice == Some(Format::Text) => false,
        ("", "\"" | "'") if nauty::is_graph6(&inner) => {
            quote == "'" || !inner.chars().all(char::is_alphabetic)
        }
        ("", "\"" | "'") => has(&inner, r"\n|[-,;→].*[-,;→]|\{.*\}|\[.*\]"),
        ("", "\"\"" | "''") => !has(&inner, r"\A(\h*[-,;]|\z)"),
        // `b'-c'` is an edge between two primed names.
        ("b" | "r" | "u", "'") => !has(&rest[..end], r"\A(\s|,|<LINK>)"),
        _ => opening[2]
            .split(['(', '['])
            .all(|call| is_container(call.trim())),
    };
    if is_data && has(&rest[end + quote.len()..], CLOSING) && !inner.contains('\0') {
        let lines: String = opening[0].matches('\n').collect();
        (peeled.text, peeled.was_string) = ((lines + &inner.replace("\r\n", "\n")).into(), true);
    }
    Ok(())
}
