//! Running pdflatex.

use std::fs;
use std::io::ErrorKind;
use std::process::Command;

/// The log of a clean run, or `None` where there is no pdflatex and this is not CI.
pub fn compile(name: &str, source: &str) -> Option<String> {
    assert!(source.is_ascii());
    let folder = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join("figure.tex"), source).unwrap();
    let arguments = [
        "-interaction=nonstopmode",
        "-halt-on-error",
        "-no-shell-escape",
        "figure.tex",
    ];
    let output = match Command::new("pdflatex")
        .args(arguments)
        .env("max_print_line", "100000")
        .current_dir(&folder)
        .output()
    {
        Err(error) if error.kind() == ErrorKind::NotFound => {
            assert!(
                std::env::var("CI").as_deref() != Ok("true"),
                "CI must install pdflatex"
            );
            eprintln!("skipped: pdflatex is not on PATH");
            return None;
        }
        output => output.unwrap(),
    };
    let log = String::from_utf8_lossy(&fs::read(folder.join("figure.log")).unwrap()).into_owned();
    let is_complaint = |line: &&str| {
        ["!", "l.", "Missing character", "Overfull"]
            .iter()
            .any(|start| line.starts_with(start))
    };
    let complaints: Vec<&str> = log.lines().filter(is_complaint).collect();
    assert!(
        output.status.success() && complaints.is_empty(),
        "{complaints:?} in {folder:?}"
    );
    Some(log)
}

pub fn pages(log: &str) -> usize {
    let (_, pages) = log.split_once("Output written on figure.pdf (").unwrap();
    pages.split(' ').next().unwrap().parse().unwrap()
}
