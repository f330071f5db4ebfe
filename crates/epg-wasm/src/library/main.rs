//! The module behind the JavaScript API and the element's workers.

mod asking;
mod gallery;
mod mathematics;
mod reading;
mod search;
mod steps;
mod writing;

/// Runs when an instance starts. A panic is then reported on the console before it traps.
fn main() {
    console_error_panic_hook::set_once();
}
