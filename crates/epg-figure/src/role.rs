//! What the items of a picture are for, and the order in which they are painted.

/// The part that an item plays. Later roles are painted over earlier ones, or in the same layer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "`Role::describe` says what each one is")]
#[cfg_attr(feature = "bindings", derive(serde::Serialize, serde::Deserialize))]
pub enum Role {
    Paper,
    GridPoints,
    Tick,
    Face,
    Region,
    Triangle,
    ReducedFace,
    Focus,
    Sleeve,
    FreshSleeve,
    Edge,
    SleeveInside,
    ReducedEdge,
    FirstGroup,
    FreshInside,
    SecondGroup,
    LitSleeve,
    LitInside,
    FaultPatch,
    Descent,
    ThirdGroup,
    Proposed,
    FaultEdge,
    DualEdge,
    Assignment,
    FillEdge,
    Thread,
    Path,
    Bend,
    Socket,
    Gap,
    Arrow,
    DualVertex,
    Ring,
    Bridge,
    Leader,
    NoteLeader,
    Level,
    Vertex,
    PathDisc,
    RepeatedDisc,
    FaultOutline,
    FaultRing,
    DescentArrow,
    Label,
    PathLabel,
    RepeatedLabel,
    LevelText,
    Note,
    Badge,
    Nice,
    Letter,
    Tickmark,
    Heading,
}

impl Role {
    /// The layer, the class name on the screen, and the heading in TikZ.
    fn describe(self) -> (u8, &'static str, &'static str) {
        match self {
            Self::Paper => (0, "paper", "Grid lines"),
            Self::GridPoints => (1, "paper", "Grid points"),
            Self::Tick => (1, "tick", "Numbers of the grid lines"),
            Self::Face => (1, "face", "Faces"),
            Self::Region => (2, "region", "Free regions"),
            Self::Triangle => (2, "triangle", "Marked triangles"),
            Self::ReducedFace => (2, "reduced", "Triangles of the reduced graph"),
            Self::Focus => (3, "focus", "This step's vertices"),
            Self::Sleeve => (
                3,
                "sleeve",
                "Outlines of the sleeves round shared grid edges",
            ),
            Self::FreshSleeve => (4, "fresh-sleeve", "Outlines of this step's sleeves"),
            Self::Edge => (4, "edge", "Edges"),
            Self::SleeveInside => (5, "sleeve-inside", "Insides of the sleeves"),
            Self::ReducedEdge => (5, "reduced", "Edges of the reduced graph"),
            Self::FirstGroup => (5, "evidence", "Marked edges"),
            Self::FreshInside => (6, "fresh-inside", "Insides of this step's sleeves"),
            Self::SecondGroup => (6, "evidence", "Marked edges, second group"),
            Self::LitSleeve => (7, "shared", "Outlines of the sleeves that are pointed at"),
            Self::LitInside => (7, "shared-inside", "Insides of those"),
            Self::FaultPatch => (7, "fault", "Grid edges that must not be shared"),
            Self::Descent => (7, "fault", "Paths that descend"),
            Self::ThirdGroup => (7, "evidence", "Marked edges, third group"),
            Self::Proposed => (7, "proposed", "Edges that could be added"),
            Self::FaultEdge => (7, "fault", "Missing and unwanted edges"),
            Self::DualEdge => (7, "dual", "Edges of the almost-dual"),
            Self::Assignment => (7, "assignment", "Assigned vertices"),
            Self::Thread => (7, "thread", "Thin lines under dashed paths"),
            Self::FillEdge => (7, "fill-edge", "Fill edges"),
            Self::Arrow => (9, "arrow", "Directions of the edges"),
            Self::Path => (8, "path", "Paths"),
            Self::Bend => (8, "bend", "The paths' bends"),
            Self::Socket => (8, "socket", "Bends that are still wanted"),
            Self::Gap => (9, "gap", "Gaps where a path passes under another"),
            Self::DualVertex => (9, "dual", "Vertices of the almost-dual"),
            Self::Ring => (9, "ring", "Rings"),
            Self::Bridge => (10, "bridge", "The paths that pass over those gaps"),
            Self::Leader => (11, "leader", "Lines from labels to their paths"),
            Self::NoteLeader => (11, "leader", "Lines from notes to their regions"),
            Self::Level => (12, "level", "Tags for the levels"),
            Self::Vertex => (12, "vertex", "Vertices"),
            Self::PathDisc => (12, "path-disc", "Discs of the paths"),
            Self::RepeatedDisc => (12, "path-disc", "Further discs of long paths"),
            Self::FaultOutline => (12, "fault", "Outlines of those grid edges"),
            Self::FaultRing => (12, "fault", "Surplus bends"),
            Self::DescentArrow => (12, "fault", "Arrows where a path descends"),
            Self::Label => (13, "label", "Labels of the vertices"),
            Self::PathLabel => (13, "label", "Labels of the paths"),
            Self::RepeatedLabel => (13, "label", "Labels of those discs"),
            Self::LevelText => (13, "level", "Levels"),
            Self::Note => (13, "note", "Notes"),
            Self::Badge => (14, "badge", "Badges of red vertices"),
            Self::Nice => (14, "nice", "The nice labelling"),
            Self::Letter => (14, "letter", "Letters of the roles"),
            Self::Tickmark => (15, "badge", "Ticks on the badges"),
            Self::Heading => (15, "grid-name", "Headings of the grids"),
        }
    }

    pub(crate) fn layer(self) -> u8 {
        self.describe().0
    }

    pub(crate) fn class(self) -> &'static str {
        self.describe().1
    }

    pub(crate) fn heading(self) -> &'static str {
        self.describe().2
    }
}
