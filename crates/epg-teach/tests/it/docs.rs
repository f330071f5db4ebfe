//! The manual's tables say what the descriptors do.

use epg::Algorithm;
use epg::internal::evidence::obstructions;

/// The cells of each row of the table whose heading starts with this.
fn table<'a>(page: &'a str, heading: &str) -> Vec<Vec<&'a str>> {
    let rows = page
        .lines()
        .skip_while(|line| !line.starts_with(heading))
        .skip(2);
    let cells = |row: &'a str| row.trim_matches('|').split(" | ").map(str::trim).collect();
    rows.take_while(|row| row.starts_with('|'))
        .map(cells)
        .collect()
}

#[test]
fn every_construction_is_listed_with_its_bends() {
    let rows = table(include_str!("../../../../docs/algorithms.md"), "| id |");
    let listed: Vec<_> = rows
        .iter()
        .map(|row| [row[0], row[3], row[4]].join(" "))
        .collect();
    let declared = Algorithm::ALL.iter().map(|algorithm| {
        let monotonic = if algorithm.is_monotonic() {
            "yes"
        } else {
            "no"
        };
        match algorithm.max_bends() {
            usize::MAX => format!("`{algorithm}` 2k {monotonic}"),
            bends => format!("`{algorithm}` {bends} {monotonic}"),
        }
    });
    assert_eq!(listed, Vec::from_iter(declared));
}

#[test]
fn every_obstruction_is_listed_in_its_turn_with_what_it_forces() {
    let rows = table(
        include_str!("../../../../docs/evidence.md"),
        "| Name | Forces |",
    );
    let listed: Vec<_> = rows
        .iter()
        .map(|row| (row[0].split('`').nth(1).unwrap(), row[1].to_owned()))
        .collect();
    let declared = obstructions::ALL.iter().map(|kind| match kind.forces {
        [free, monotonic] if free == monotonic => (kind.id, format!("b ≥ {free}")),
        [free, monotonic] => (kind.id, format!("b ≥ {free}, bᵐ ≥ {monotonic}")),
    });
    assert_eq!(listed, Vec::from_iter(declared));
}
