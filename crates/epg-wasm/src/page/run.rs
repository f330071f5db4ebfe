//! A representation, step by step.

use epg_figure::screen::{ScreenShape, Still};
use epg_teach::{Figure, Playback};
use wasm_bindgen::prelude::*;

use super::json;
use super::picture::Picture;
use epg_wasm::convert::{from_js, to_bytes};

/// See [`Playback`].
#[wasm_bindgen]
pub struct Playing(Playback);

impl From<Playback> for Playing {
    fn from(playback: Playback) -> Self {
        Self(playback)
    }
}

#[wasm_bindgen]
impl Playing {
    /// The pseudocode and the figures.
    #[wasm_bindgen(unchecked_return_type = "Outline")]
    pub fn outline(&self) -> Result<JsValue, JsValue> {
        json(&self.0.outline())
    }

    /// The card, line and lists of a step.
    #[wasm_bindgen(unchecked_return_type = "Moment")]
    pub fn moment(&self, step: usize) -> Result<JsValue, JsValue> {
        json(&self.0.moment(step))
    }

    /// A proof's obstruction without one vertex: its number of vertices, and its edges.
    #[wasm_bindgen(unchecked_return_type = "[number, [number, number][]] | null")]
    pub fn remainder(&self, without: usize) -> Result<JsValue, JsValue> {
        let rest = self.0.remainder(without);
        json(&rest.map(|rest| (rest.order(), Vec::from_iter(rest.edges()))))
    }

    /// What is wrong with the user's own paths.
    #[wasm_bindgen(unchecked_return_type = "Feedback | null")]
    pub fn feedback(&self) -> Result<JsValue, JsValue> {
        json(&self.0.feedback())
    }

    /// Where an exercise stands with these paths and this answer.
    #[wasm_bindgen(unchecked_return_type = "Outcome | null")]
    pub fn outcome(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Answer | null")] answer: JsValue,
        mid_gesture: bool,
    ) -> Result<JsValue, JsValue> {
        let answer = from_js(answer)?;
        json(
            &self
                .0
                .feedback()
                .map(|feedback| feedback.outcome(answer, mid_gesture)),
        )
    }

    /// The paths after the last step.
    #[wasm_bindgen(unchecked_return_type = "[number, number][][]")]
    pub fn paths(&self) -> Result<JsValue, JsValue> {
        json(self.0.final_paths())
    }

    /// Those paths on a small grid.
    #[wasm_bindgen(unchecked_return_type = "[number, number][][]")]
    pub fn tightened(&self) -> Result<JsValue, JsValue> {
        json(&self.0.tightened().map_err(JsError::from)?)
    }

    /// The picture of the graph.
    #[wasm_bindgen(js_name = graphPicture)]
    pub fn graph_picture(
        &self,
        positions: &[f64],
        #[wasm_bindgen(unchecked_param_type = "GraphLook")] look: JsValue,
    ) -> Result<Picture, JsError> {
        Ok(Picture(
            self.0
                .graph_picture(positions.as_chunks().0, &from_js(look)?),
        ))
    }

    /// The picture of the grid.
    #[wasm_bindgen(js_name = gridPicture)]
    pub fn grid_picture(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "GridLook")] look: JsValue,
    ) -> Result<Picture, JsError> {
        Ok(Picture(self.0.grid_picture(&from_js(look)?)))
    }

    /// The finished paths alone, to be seen from afar.
    #[wasm_bindgen(js_name = gridSketch)]
    pub fn grid_sketch(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "GridLook")] look: JsValue,
    ) -> Result<Picture, JsError> {
        Ok(Picture(self.0.layout(&from_js(look)?).sketch()))
    }

    /// Marks for the grid edges that the paths of these vertices share.
    #[wasm_bindgen(unchecked_return_type = "ScreenShape[]")]
    pub fn shared(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "GridLook")] look: JsValue,
        vertices: &[usize],
    ) -> Result<JsValue, JsValue> {
        let items = self.0.shared(&from_js(look)?, vertices);
        json(&items.iter().map(ScreenShape::from).collect::<Vec<_>>())
    }

    /// The vertices whose paths run together in the sleeve at a point.
    pub fn sharers(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "GridLook")] look: JsValue,
        x: f64,
        y: f64,
    ) -> Result<Vec<usize>, JsError> {
        Ok(self.0.sharers(&from_js(look)?, [x, y]))
    }

    /// The picture positions of the columns and of the rows.
    #[wasm_bindgen(unchecked_return_type = "[number[], number[]]")]
    pub fn lines(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "GridLook")] look: JsValue,
    ) -> Result<JsValue, JsValue> {
        let layout = self.0.layout(&from_js(look)?);
        json(&[layout.columns(), layout.rows()])
    }

    /// A figure as it would be exported.
    #[wasm_bindgen(unchecked_return_type = "Still")]
    pub fn preview(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Figure")] figure: JsValue,
    ) -> Result<JsValue, JsValue> {
        let figure: Figure = from_js(figure)?;
        json(&Still::from(
            &self.0.figure_picture(&figure, figure.grid.step),
        ))
    }

    /// What a lecture's scene shows in a deck, for the library module to write.
    #[wasm_bindgen(js_name = deckContents)]
    pub fn deck_contents(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "DeckScene")] scene: JsValue,
    ) -> Result<Vec<u8>, JsError> {
        let contents = self.0.deck_contents(from_js(scene)?);
        to_bytes(&contents.map_err(|reason| JsError::new(&reason))?)
    }

    /// What a file shows of a figure, for the library module to write.
    pub fn contents(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Figure")] figure: JsValue,
        #[wasm_bindgen(unchecked_param_type = "FigureFormat")] format: JsValue,
    ) -> Result<Vec<u8>, JsError> {
        let contents = self.0.contents(from_js(figure)?, from_js(format)?);
        to_bytes(&contents.map_err(|reason| JsError::new(&reason))?)
    }
}
