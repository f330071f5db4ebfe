//! The colours, for light and dark paper.

/// How many colours there are for vertices and their paths.
pub const HUES: u8 = 8;

/// A colour by its purpose.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "bindings", derive(serde::Serialize, serde::Deserialize))]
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
    /// The inside of a face, or of something that has faded.
    Band,
    /// A line of the graph paper.
    Rule,
    /// The outline of a sleeve.
    Sleeve,
    /// The inside of a sleeve.
    Lining,
    /// The outline of this step's sleeves, whose inside is [`Ink::Glow`].
    Gold,
    /// The accent mixed with much paper.
    Wash,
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
    /// Text on a hue.
    OnHue(u8),
    /// So many percent of black, on any paper. It is for print, and not in the [`palette`].
    Grey(u8),
}

const NEUTRALS: [(Ink, &str, [u32; 2]); 18] = [
    (Ink::Paper, "paper", [0xfbfaf7, 0x181b21]),
    (Ink::Text, "ink", [0x1d2330, 0xe9ecf2]),
    (Ink::Muted, "muted", [0x5d6675, 0xa0a9b8]),
    (Ink::Line, "line", [0x444c5a, 0x98a2b3]),
    (Ink::Faint, "faint", [0xccd1da, 0x434a57]),
    (Ink::Band, "band", [0xf0ede6, 0x242830]),
    (Ink::Rule, "ruling", [0xe2e4e8, 0x2c313b]),
    (Ink::Sleeve, "sleeve", [0x4a5261, 0xb4bcc9]),
    (Ink::Lining, "lining", [0xe7e4dc, 0x343a46]),
    (Ink::Gold, "gold", [0x9c7000, 0xf0c850]),
    (Ink::Wash, "wash", [0xe6edfa, 0x232e46]),
    (Ink::Accent, "accent", [0x2456c9, 0x8ab0ff]),
    (Ink::Fault, "fault", [0xc41c30, 0xff7b86]),
    (Ink::Glow, "glow", [0xffe27a, 0x6b5716]),
    (Ink::Dual, "dual", [0x6a6194, 0xb0a8d8]),
    (Ink::Reduced, "reduced", [0x7a3db8, 0xc7a2f5]),
    (Ink::Green, "green", [0x107533, 0x5fd483]),
    (Ink::Red, "red", [0xbf2b2b, 0xf57f78]),
];

/// Each hue on light and then on dark paper. They start from Okabe and
/// Ito's set and differ in lightness too, so they stay apart under each kind of colour blindness.
const HUE_VALUES: [[u32; 2]; HUES as usize] = [
    [0x0b6fb8, 0x4a97e8],
    [0xe39a00, 0xf2b134],
    [0x009e73, 0x2fbf94],
    [0xc9480b, 0xe8682c],
    [0x43308f, 0xc9bcff],
    [0x4fb3e8, 0xa5ecf0],
    [0x86204f, 0xc064a2],
    [0xd681b0, 0xf0eb9a],
];

impl Ink {
    /// The name in style sheets (after `--epg-`) and in TikZ (after `epg-`).
    pub(crate) fn name(self) -> String {
        let (hue, suffix) = match self {
            Self::Hue(hue) => (hue, ""),
            Self::OnHue(hue) => (hue, "-on"),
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
            Self::OnHue(hue) => (hue, 1),
            _ => return NEUTRALS.iter().take_while(|row| row.0 != self).count(),
        };
        NEUTRALS.len() + 2 * usize::from(hue % HUES) + shade
    }

    fn neutral(self) -> &'static (Ink, &'static str, [u32; 2]) {
        NEUTRALS
            .iter()
            .find(|row| row.0 == self)
            .unwrap_or(&NEUTRALS[0])
    }

    fn rgb(self, dark: bool) -> u32 {
        let value = |hue: u8| HUE_VALUES[usize::from(hue % HUES)][usize::from(dark)];
        match self {
            Self::Hue(hue) => value(hue),
            Self::OnHue(hue) if dark || brightness(value(hue)) > 110 => 0x0d1016,
            Self::OnHue(_) => 0xffffff,
            Self::Grey(percent) => 0x010101 * (255 - 255 * u32::from(percent.min(100)) / 100),
            _ => self.neutral().2[usize::from(dark)],
        }
    }

    /// `#rrggbb`.
    pub(crate) fn hex(self, dark: bool) -> String {
        format!("#{:06x}", self.rgb(dark))
    }

    pub(crate) fn all() -> impl Iterator<Item = Self> {
        let shades = |hue| [Self::Hue(hue), Self::OnHue(hue)];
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

/// Every colour as a CSS custom property: `("--epg-NAME", "#rrggbb")`.
///
/// Hue 3 is `c3`, and `c3-on` is for text on it.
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
