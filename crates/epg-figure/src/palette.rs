//! The colours, for light and dark paper.

/// How many colours there are for vertices and their paths.
pub const HUES: u8 = 8;

/// A colour by its purpose.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    /// The background.
    Paper,
    /// Text and strong lines.
    Text,
    /// Secondary text.
    Muted,
    /// The graph's edges.
    Line,
    /// Whatever has faded.
    Faint,
    /// A grid line.
    Band,
    /// Whatever is in focus.
    Accent,
    /// A mistake.
    Fault,
    /// A highlighter's mark behind something.
    Glow,
    /// The almost-dual.
    Dual,
    /// The reduced graph.
    Reduced,
    /// The algorithms' green state.
    Green,
    /// The algorithms' red state.
    Red,
    /// A vertex and its path.
    Hue(u8),
    /// Text in a hue, on paper, on a band or on the hue's tint.
    HueText(u8),
    /// Text on a hue.
    OnHue(u8),
    /// A hue mixed with much paper.
    Tint(u8),
}

const NEUTRALS: [(Ink, &str, [u32; 2]); 13] = [
    (Ink::Paper, "paper", [0xffffff, 0x181b21]),
    (Ink::Text, "ink", [0x1d2330, 0xe9ecf2]),
    (Ink::Muted, "muted", [0x5d6675, 0xa0a9b8]),
    (Ink::Line, "line", [0x566070, 0x98a2b3]),
    (Ink::Faint, "faint", [0xccd1da, 0x434a57]),
    (Ink::Band, "band", [0xf0f2f5, 0x242830]),
    (Ink::Accent, "accent", [0x2456c9, 0x8ab0ff]),
    (Ink::Fault, "fault", [0xc81e32, 0xff7b86]),
    (Ink::Glow, "glow", [0xffd84d, 0x62729c]),
    (Ink::Dual, "dual", [0x1d2330, 0xe9ecf2]),
    (Ink::Reduced, "reduced", [0x7a3db8, 0xc7a2f5]),
    (Ink::Green, "green", [0x117a36, 0x5fd483]),
    (Ink::Red, "red", [0xc62f2f, 0xf57f78]),
];

/// Each hue as a stroke and as text, on light and then on dark paper. They start from Okabe and
/// Ito's set and differ in lightness too, so they stay apart under each kind of colour blindness.
const HUE_VALUES: [[[u32; 2]; 2]; HUES as usize] = [
    [[0x0b6fb8, 0x0a62a3], [0x4a97e8, 0x6fb0f2]],
    [[0xe39a00, 0x855a00], [0xf2b134, 0xf2b134]],
    [[0x009e73, 0x006f51], [0x2fbf94, 0x3cc9a0]],
    [[0xc9480b, 0xad3c06], [0xe8682c, 0xf58e5c]],
    [[0x43308f, 0x43308f], [0xc9bcff, 0xc9bcff]],
    [[0x4fb3e8, 0x116a99], [0xa5ecf0, 0xa5ecf0]],
    [[0x86204f, 0x86204f], [0xc064a2, 0xec92b9]],
    [[0xd681b0, 0x9e3f74], [0xf0eb9a, 0xf0eb9a]],
];

impl Ink {
    /// The name in style sheets (after `--epg-`) and in TikZ (after `epg-`).
    pub(crate) fn name(self) -> String {
        let (hue, suffix) = match self {
            Self::Hue(hue) => (hue, ""),
            Self::HueText(hue) => (hue, "-text"),
            Self::OnHue(hue) => (hue, "-on"),
            Self::Tint(hue) => (hue, "-tint"),
            _ => return self.neutral().1.to_owned(),
        };
        let mut name = String::from("c");
        name.push(char::from(b'0' + hue % HUES));
        name + suffix
    }

    /// Its place in [`palette`].
    pub(crate) fn index(self) -> usize {
        let (hue, shade) = match self {
            Self::Hue(hue) => (hue, 0),
            Self::HueText(hue) => (hue, 1),
            Self::OnHue(hue) => (hue, 2),
            Self::Tint(hue) => (hue, 3),
            _ => return NEUTRALS.iter().take_while(|row| row.0 != self).count(),
        };
        NEUTRALS.len() + 4 * usize::from(hue % HUES) + shade
    }

    fn neutral(self) -> &'static (Ink, &'static str, [u32; 2]) {
        NEUTRALS
            .iter()
            .find(|row| row.0 == self)
            .unwrap_or(&NEUTRALS[0])
    }

    fn rgb(self, dark: bool) -> u32 {
        let values = |hue: u8| HUE_VALUES[usize::from(hue % HUES)][usize::from(dark)];
        match self {
            Self::Hue(hue) => values(hue)[0],
            Self::HueText(hue) => values(hue)[1],
            Self::OnHue(hue) if dark || brightness(values(hue)[0]) > 110 => 0x0d1016,
            Self::OnHue(_) => 0xffffff,
            Self::Tint(hue) => mix(Self::Paper.rgb(dark), values(hue)[0], 14),
            _ => self.neutral().2[usize::from(dark)],
        }
    }

    /// `#rrggbb`.
    pub(crate) fn hex(self, dark: bool) -> String {
        format!("#{:06x}", self.rgb(dark))
    }

    pub(crate) fn all() -> impl Iterator<Item = Self> {
        let shades = |hue| {
            [
                Self::Hue(hue),
                Self::HueText(hue),
                Self::OnHue(hue),
                Self::Tint(hue),
            ]
        };
        NEUTRALS
            .iter()
            .map(|row| row.0)
            .chain((0..HUES).flat_map(shades))
    }
}

fn brightness(rgb: u32) -> u32 {
    let [_, red, green, blue] = rgb.to_be_bytes().map(u32::from);
    (2 * red + 7 * green + blue) / 10
}

fn mix(base: u32, other: u32, percent: u32) -> u32 {
    let channel = |shift: u32| {
        let [a, b] = [base, other].map(|rgb| (rgb >> shift) & 0xff);
        ((a * (100 - percent) + b * percent) / 100) << shift
    };
    channel(16) | channel(8) | channel(0)
}

/// Every colour as a CSS custom property: `("--epg-NAME", "#rrggbb")`.
///
/// Hue 3 is `c3`; `c3-text` is for text in that hue, `c3-on` for text on it, `c3-tint` a pale fill.
pub fn palette(dark: bool) -> Vec<(String, String)> {
    Ink::all()
        .map(|ink| (format!("--epg-{}", ink.name()), ink.hex(dark)))
        .collect()
}

#[test]
fn an_ink_knows_its_place_in_the_palette() {
    let colours = palette(false);
    assert!(Ink::all().all(|ink| colours[ink.index()].0 == format!("--epg-{}", ink.name())));
    assert_eq!(
        Ink::Text.index(),
        1,
        "the canvas outlines lit vertices with it"
    );
}
