//! The limits of a lecture: a document that holds others as its scenes.

use super::Document;

/// The most scenes that a lecture may have.
pub const MAX_SCENES: usize = 200;

/// The most characters in a scene's note.
pub const LONGEST_NOTE: usize = 2000;

pub(super) const NESTED: &str = "a scene cannot be a lecture itself";

pub(super) fn check_count(count: usize) -> Result<(), String> {
    if count > MAX_SCENES {
        return Err(format!(
            "the lecture has more scenes than the limit of {MAX_SCENES}"
        ));
    }
    Ok(())
}

pub(super) fn check(scenes: &[Document]) -> Result<(), String> {
    check_count(scenes.len())?;
    scenes.iter().zip(1..).try_for_each(|(scene, number)| {
        check_scene(scene).map_err(|reason| format!("in scene {number}, {reason}"))
    })
}

pub(super) fn check_scene_now(scene: Option<&Document>) -> Result<(), String> {
    scene.map_or(Ok(()), check_scene)
}

fn check_scene(scene: &Document) -> Result<(), String> {
    if !scene.scenes.is_empty() || scene.scene_now.is_some() {
        return Err(NESTED.into());
    }
    let note = scene.note.as_deref().unwrap_or_default();
    if note.chars().nth(LONGEST_NOTE).is_some() {
        return Err(format!(
            "the note is longer than the limit of {LONGEST_NOTE} characters"
        ));
    }
    scene.check()
}
