//! A representation, step by step.

use epg_figure::screen::{ScreenShape, Still};
use epg_teach::{
    DeckScene, Feedback, Figure, FigureFormat, GraphLook, GridLook, Moment, Outline, Playback,
};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::picture::Picture;
use super::{Paths, json};
use epg_wasm::convert::{from_js, to_bytes};

/// A graph's number of vertices and its edges, if a proof is played.
#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct Remainder(Option<(usize, Vec<[usize; 2]>)>);

/// The feedback on the paths, if they are the user's.
#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct MaybeFeedback(Option<Feedback>);

/// Shapes to draw over a picture.
#[derive(Serialize, Tsify)]
pub struct ScreenShapes(Vec<ScreenShape>);

/// The positions of the columns, and those of the rows.
#[derive(Serialize, Tsify)]
pub struct GridLines(Vec<f64>, Vec<f64>);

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
    pub fn outline(&self) -> Result<Ts<Outline>, JsValue> {
        json(&self.0.outline())
    }

    /// The card, line and lists of a step.
    pub fn moment(&self, step: usize) -> Result<Ts<Moment>, JsValue> {
        json(&self.0.moment(step))
    }

    /// A proof's obstruction without one vertex: its number of vertices, and its edges.
    pub fn remainder(&self, without: usize) -> Result<Ts<Remainder>, JsValue> {
        let rest = self.0.remainder(without);
        let listed = rest.map(|rest| (rest.order(), Vec::from_iter(rest.edges())));
        json(&Remainder(listed))
    }

    /// What is wrong with the user's own paths.
    pub fn feedback(&self) -> Result<Ts<MaybeFeedback>, JsValue> {
        json(&MaybeFeedback(self.0.feedback().cloned()))
    }

    /// The paths after the last step.
    pub fn paths(&self) -> Result<Ts<Paths>, JsValue> {
        json(&Paths(self.0.final_paths().to_vec()))
    }

    /// Those paths on a small grid.
    pub fn tightened(&self) -> Result<Ts<Paths>, JsValue> {
        json(&Paths(self.0.tightened().map_err(JsError::from)?))
    }

    /// The picture of the graph.
    #[wasm_bindgen(js_name = graphPicture)]
    pub fn graph_picture(
        &self,
        positions: &[f64],
        look: Ts<GraphLook>,
    ) -> Result<Picture, JsError> {
        Ok(Picture(
            self.0
                .graph_picture(positions.as_chunks().0, &from_js(look)?),
        ))
    }

    /// The picture of the grid.
    #[wasm_bindgen(js_name = gridPicture)]
    pub fn grid_picture(&mut self, look: Ts<GridLook>) -> Result<Picture, JsError> {
        Ok(Picture(self.0.grid_picture(&from_js(look)?)))
    }

    /// The finished paths alone, to be seen from afar.
    #[wasm_bindgen(js_name = gridSketch)]
    pub fn grid_sketch(&mut self, look: Ts<GridLook>) -> Result<Picture, JsError> {
        Ok(Picture(self.0.layout(&from_js(look)?).sketch()))
    }

    /// Marks for the grid edges that the paths of these vertices share.
    pub fn shared(
        &mut self,
        look: Ts<GridLook>,
        vertices: &[usize],
    ) -> Result<Ts<ScreenShapes>, JsValue> {
        let items = self.0.shared(&from_js(look)?, vertices);
        json(&ScreenShapes(items.iter().map(ScreenShape::from).collect()))
    }

    /// The vertices whose paths run together in the sleeve at a point.
    pub fn sharers(&mut self, look: Ts<GridLook>, x: f64, y: f64) -> Result<Vec<usize>, JsError> {
        Ok(self.0.sharers(&from_js(look)?, [x, y]))
    }

    /// Where the columns and the rows lie in the picture.
    pub fn lines(&mut self, look: Ts<GridLook>) -> Result<Ts<GridLines>, JsValue> {
        let layout = self.0.layout(&from_js(look)?);
        json(&GridLines(
            layout.columns().to_vec(),
            layout.rows().to_vec(),
        ))
    }

    /// A figure as it would be exported.
    pub fn preview(&mut self, figure: Ts<Figure>) -> Result<Ts<Still>, JsValue> {
        let figure = from_js(figure)?;
        json(&Still::from(
            &self.0.figure_picture(&figure, figure.grid.step),
        ))
    }

    /// What a lecture's scene shows in a deck, for the library module to write.
    #[wasm_bindgen(js_name = deckContents)]
    pub fn deck_contents(&mut self, scene: Ts<DeckScene>) -> Result<Vec<u8>, JsError> {
        let contents = self.0.deck_contents(from_js(scene)?);
        to_bytes(&contents.map_err(|reason| JsError::new(&reason))?)
    }

    /// What a file shows of a figure, for the library module to write.
    pub fn contents(
        &mut self,
        figure: Ts<Figure>,
        format: Ts<FigureFormat>,
    ) -> Result<Vec<u8>, JsError> {
        let contents = self.0.contents(from_js(figure)?, from_js(format)?);
        to_bytes(&contents.map_err(|reason| JsError::new(&reason))?)
    }
}
