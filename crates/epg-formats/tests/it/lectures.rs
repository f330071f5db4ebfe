//! Lectures, ranges of steps and pages of the course, as they are stored.

use epg_formats::{
    LONGEST_NOTE, MAX_SCENES, decode_link, encode_link, read_document, write_document,
};

const LECTURE: &str = include_str!("../v1/lecture.json");

fn document(fields: &str) -> String {
    format!(r#"{{"format":"epg-lab","version":1,"graph":{{"vertices":[],"edges":[]}},{fields}}}"#)
}

fn lecture(scenes: &[String]) -> String {
    document(&format!(r#""scenes":[{}]"#, scenes.join(",")))
}

#[test]
fn a_lecture_of_version_1_is_read_and_written_back() {
    let lecture = read_document(LECTURE).unwrap();
    let [first, second] = lecture.scenes.as_slice() else {
        panic!("there should be two scenes");
    };
    assert_eq!(
        first.note.as_deref(),
        Some("Ask <b>first</b>.\n100% & more")
    );
    assert_eq!([first.steps, second.steps], [Some([1, 2]), None]);
    assert_eq!(second.unknown.document, [("later".into(), "[1]".into())]);
    assert_eq!(write_document(&lecture).unwrap(), LECTURE.trim_end());
    assert_eq!(decode_link(&encode_link(&lecture).unwrap()), Ok(lecture));
}

#[test]
fn a_lecture_is_held_to_its_limits() {
    let noted = |length| document(&format!(r#""note":"{}""#, "é".repeat(length)));
    assert!(read_document(&lecture(&vec![noted(LONGEST_NOTE); MAX_SCENES])).is_ok());
    for (scenes, cause) in [
        (vec![noted(0); MAX_SCENES + 1], "limit of 200"),
        (
            vec![noted(0), noted(LONGEST_NOTE + 1)],
            "in scene 2, the note is longer",
        ),
        (vec![lecture(&[noted(0)])], "cannot be a lecture itself"),
        (vec![document(r#""steps":[3,2]"#)], "ends before it begins"),
        (vec!["7".into()], "not an EPG Lab document"),
    ] {
        let error = read_document(&lecture(&scenes)).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn a_lesson_is_an_index_or_the_id_of_a_page() {
    for (value, lesson, page) in [
        ("4", Some(4), None),
        ("\"sun-claw\"", None, Some("sun-claw")),
    ] {
        let text = document(&format!(r#""lesson":{value}"#));
        let read = read_document(&text).unwrap();
        assert_eq!((read.lesson, read.page.as_deref()), (lesson, page));
        assert_eq!(write_document(&read).unwrap(), text);
    }
}

#[test]
fn a_scene_keeps_its_search_its_way_back_and_its_replies() {
    let scene = document(concat!(
        r#""step":2,"proof":"triangle","beforeSearch":true,"without":1,"#,
        r#""returnTo":[{"step":3,"steps":[1,4]},{"proof":"b","step":1}],"#,
        r#""found":{"bends":[]},"only":"grid","predict":[0,4],"replies":[{"kind":"later"},7],"repliesTo":"1x""#
    ));
    let shown = format!(r#""scenes":[{scene}],"sceneIndex":0,"sceneNow":{scene}"#);
    for text in [&scene, &document(&shown)] {
        let read = read_document(text).unwrap();
        assert_eq!(read.unknown, Default::default());
        assert_eq!(&write_document(&read).unwrap(), text);
    }
}

#[test]
fn such_a_field_in_another_form_is_carried_and_not_used() {
    for field in [
        r#""returnTo":[{},{}]"#,
        r#""returnTo":[{},{"proof":"later"}]"#,
        r#""returnTo":[{"steps":[2,1]}]"#,
        r#""found":{"lower":9}"#,
        r#""only":"steps""#,
        r#""replies":3"#,
        r#""sceneNow":{}"#,
    ] {
        let text = document(field);
        let read = read_document(&text).unwrap();
        assert_eq!(read.unknown.document.len(), 1, "{field}");
        assert_eq!(write_document(&read).unwrap(), text);
    }
}

#[test]
fn a_fault_in_a_scene_names_the_scene() {
    let text = lecture(&[document(r#""step":1"#), document(r#""step":"x""#)]);
    let error = read_document(&text).unwrap_err().to_string();
    assert!(
        error.contains("in scene 2, expected a whole number"),
        "{error}"
    );
}
