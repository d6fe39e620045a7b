//! Colours: of lines and text, and of the maps from value to colour.

use std::fmt;

use serde::Serialize;
use tsify::Tsify;

/// How many series can be told apart.
const SERIES: usize = 5;
/// The lengths of dashes and gaps for each series, so that lines differ by more than their colour.
pub(crate) const DASHES: [&[f64]; SERIES] =
    [&[], &[7.0, 4.0], &[2.0, 3.0], &[9.0, 3.0, 2.0, 3.0], &[4.0, 3.0]];

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Colour {
    pub(crate) rgb: [u8; 3],
    pub(crate) alpha: f64,
}

impl Colour {
    pub(crate) const WHITE: Self = Self::hex(0xffffff);
    /// The rim of white marks, which keeps them legible on every colour of a map.
    pub(crate) const RIM: Self = Self::hex(0x10131a);

    const fn hex(code: u32) -> Self {
        Self { rgb: [(code >> 16) as u8, (code >> 8) as u8, code as u8], alpha: 1.0 }
    }

    pub(crate) fn faded(self, alpha: f64) -> Self {
        Self { alpha: self.alpha * alpha, ..self }
    }

    pub(crate) fn of_pixel([red, green, blue, _]: [u8; 4]) -> Self {
        Self { rgb: [red, green, blue], alpha: 1.0 }
    }

    pub(crate) fn pixel(self) -> [u8; 4] {
        [self.rgb[0], self.rgb[1], self.rgb[2], 255]
    }
}

impl From<colorous::Color> for Colour {
    fn from(colour: colorous::Color) -> Self {
        Self { rgb: colour.into_array(), alpha: 1.0 }
    }
}

/// Writes the colour as `#rrggbb`, without its alpha.
impl fmt::Display for Colour {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let [red, green, blue] = self.rgb;
        write!(formatter, "#{red:02x}{green:02x}{blue:02x}")
    }
}

pub(crate) struct Palette {
    /// The background.
    pub(crate) paper: Colour,
    /// The foreground, for text and the main lines.
    pub(crate) ink: Colour,
    pub(crate) muted: Colour,
    /// The colour of borders, axes and guide lines.
    pub(crate) rule: Colour,
    /// The colour of the outlier, and of whatever else is highlighted.
    pub(crate) accent: Colour,
    /// These colours can be told apart with every common kind of colour blindness.
    pub(crate) series: [Colour; SERIES],
}

impl Palette {
    /// Returns the colour of a signed value: warm at +1, cold at −1, and the background's at 0.
    pub(crate) fn signed_colour(&self, value: f64) -> Colour {
        let full = if value < 0.0 { self.series[0] } else { self.accent };
        Colour::of_pixel(blend(self.paper.pixel(), full.pixel(), value.abs()))
    }

    /// Returns the colours of the forward weight A₊ and of the backward weight A₋.
    pub(crate) fn weight_colours(&self) -> [Colour; 2] {
        [self.series[0], self.series[3]]
    }
}

pub(in crate::plot) const LIGHT: Palette = Palette {
    paper: Colour::WHITE,
    ink: Colour::hex(0x1b2029),
    muted: Colour::hex(0x596272),
    rule: Colour::hex(0x9aa2af),
    accent: Colour::hex(0xd9480f),
    series: [
        Colour::hex(0x0b69b7),
        Colour::hex(0xc77700),
        Colour::hex(0x00875f),
        Colour::hex(0xb83d8b),
        Colour::hex(0x6a4fc9),
    ],
};

pub(in crate::plot) const DARK: Palette = Palette {
    paper: Colour::hex(0x14171d),
    ink: Colour::hex(0xe9ecf1),
    muted: Colour::hex(0xa3acba),
    rule: Colour::hex(0x5d6675),
    accent: Colour::hex(0xff8a4c),
    series: [
        Colour::hex(0x62b5f6),
        Colour::hex(0xf2b440),
        Colour::hex(0x3ccf9e),
        Colour::hex(0xf08cc4),
        Colour::hex(0xb3a0ff),
    ],
};

/// A linear map from values to 256 colours. Values past either end take that end's colour.
pub(crate) struct ColourMap {
    table: [[u8; 4]; 256],
    pub(crate) low: f64,
    pub(crate) high: f64,
    steps_per_unit: f64,
}

impl ColourMap {
    pub(crate) fn new(low: f64, high: f64, colour_at: impl Fn(f64) -> Colour) -> Self {
        let high = if high > low && high.is_finite() { high } else { low + 1.0 };
        let table = std::array::from_fn(|step| colour_at((step as f64 + 0.5) / 256.0).pixel());
        Self { table, low, high, steps_per_unit: 256.0 / (high - low) }
    }

    pub(crate) fn viridis(low: f64, high: f64) -> Self {
        Self::new(low, high, Self::viridis_at)
    }

    /// Returns the map for the decimal exponent of a count of nodes, from 1 node to all `n`.
    pub(crate) fn of_node_counts(n: f64, is_dark: bool) -> Self {
        // The plasma map is cut short at the end that would be lost against the background.
        let (first, last) = if is_dark { (1.0, 0.3) } else { (0.88, 0.08) };
        let colour =
            |share: f64| colorous::PLASMA.eval_continuous(first + (last - first) * share).into();
        Self::new(0.0, n.max(2.0).log10(), colour)
    }

    pub(crate) fn viridis_at(share: f64) -> Colour {
        colorous::VIRIDIS.eval_continuous(share).into()
    }

    /// Returns a map that is blue below `centre` and red above it.
    pub(crate) fn diverging(centre: f64, reach: f64) -> Self {
        Self::new(centre - reach, centre + reach, |t| {
            colorous::RED_BLUE.eval_continuous(0.95 - 0.9 * t).into()
        })
    }

    pub(crate) fn colour(&self, value: f64) -> Colour {
        Colour::of_pixel(self.pixel(value))
    }

    #[inline]
    pub(crate) fn pixel(&self, value: f64) -> [u8; 4] {
        // WebAssembly converts to i32 far faster than to any other integer.
        self.table[(((value - self.low) * self.steps_per_unit) as i32).clamp(0, 255) as usize]
    }
}

/// Returns `over` composited on `under` with the given opacity.
#[inline]
pub(crate) fn blend(under: [u8; 4], over: [u8; 4], opacity: f64) -> [u8; 4] {
    let weight = ((opacity * 256.0) as i32).clamp(0, 256) as u32;
    // Masking every other channel leaves room for one multiplication to scale two channels.
    let mixed = |shift: u32| {
        let [under, over] =
            [under, over].map(|pixel| u32::from_le_bytes(pixel) >> shift & 0x00ff_00ff);
        ((under * (256 - weight) + over * weight) >> 8 & 0x00ff_00ff) << shift
    };
    (mixed(0) | mixed(8)).to_le_bytes()
}

/// How a series is drawn, for the page's own swatches.
#[derive(Serialize, Tsify)]
pub(crate) struct SeriesStyle {
    light: String,
    dark: String,
    dash: &'static [f64],
}

pub(crate) fn series_style(index: usize) -> SeriesStyle {
    let [light, dark] = [LIGHT, DARK].map(|palette| palette.series[index % SERIES].to_string());
    SeriesStyle { light, dark, dash: DASHES[index % SERIES] }
}
