//! What the items of a scene are for, and the order in which they are painted.

/// The part that an item plays. Later roles are painted over earlier ones, or in the same layer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "`Role::describe` says what each one is")]
pub enum Role {
    Band,
    GridPoints,
    Tick,
    Face,
    Region,
    RegionOutline,
    Triangle,
    ReducedFace,
    Shared,
    Glow,
    Focus,
    FaultPatch,
    Descent,
    Edge,
    ReducedEdge,
    FirstGroup,
    Path,
    SecondGroup,
    ThirdGroup,
    Proposed,
    FaultEdge,
    DualEdge,
    Assignment,
    Caps,
    Leader,
    DualVertex,
    Ring,
    Level,
    Vertex,
    FaultOutline,
    FaultRing,
    Label,
    PathLabel,
    LevelText,
    Badge,
    Nice,
    Tickmark,
}

impl Role {
    /// The layer, the class name on the screen, and the heading in TikZ.
    fn describe(self) -> (u8, &'static str, &'static str) {
        match self {
            Self::Band => (0, "band", "Grid lines"),
            Self::GridPoints => (1, "band", "Grid points"),
            Self::Tick => (1, "tick", "Numbers of the grid lines"),
            Self::Face => (1, "face", "Faces"),
            Self::Region => (2, "region", "Free regions"),
            Self::RegionOutline => (2, "region", "The region that is being built in"),
            Self::Triangle => (2, "triangle", "Marked triangles"),
            Self::ReducedFace => (2, "reduced", "Triangles of the reduced graph"),
            Self::Shared => (3, "shared", "Shared grid edges"),
            Self::Glow => (3, "glow", "This step's paths"),
            Self::Focus => (3, "focus", "This step's vertices"),
            Self::FaultPatch => (3, "fault", "Grid edges that must not be shared"),
            Self::Descent => (3, "fault", "Paths that descend"),
            Self::Edge => (4, "edge", "Edges"),
            Self::ReducedEdge => (5, "reduced", "Edges of the reduced graph"),
            Self::FirstGroup => (5, "evidence", "Marked edges"),
            Self::Path => (6, "path", "Paths"),
            Self::SecondGroup => (6, "evidence", "Marked edges, second group"),
            Self::ThirdGroup => (7, "evidence", "Marked edges, third group"),
            Self::Proposed => (7, "proposed", "Edges that could be added"),
            Self::FaultEdge => (7, "fault", "Missing and unwanted edges"),
            Self::DualEdge => (7, "dual", "Edges of the almost-dual"),
            Self::Assignment => (7, "assignment", "Assigned vertices"),
            Self::Caps => (7, "cap", "Ends of the paths"),
            Self::Leader => (8, "leader", "Lines from labels to their paths"),
            Self::DualVertex => (8, "dual", "Vertices of the almost-dual"),
            Self::Ring => (8, "ring", "Rings"),
            Self::Level => (9, "level", "Discs for the levels"),
            Self::Vertex => (9, "vertex", "Vertices"),
            Self::FaultOutline => (9, "fault", "Outlines of those grid edges"),
            Self::FaultRing => (9, "fault", "Surplus bends"),
            Self::Label => (10, "label", "Labels of the vertices"),
            Self::PathLabel => (10, "label", "Labels of the paths"),
            Self::LevelText => (10, "level", "Levels"),
            Self::Badge => (11, "badge", "Badges of red vertices"),
            Self::Nice => (11, "nice", "The nice labelling"),
            Self::Tickmark => (12, "badge", "Ticks on the badges"),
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
