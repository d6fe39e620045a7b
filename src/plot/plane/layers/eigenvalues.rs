//! Eigenvalues as dots.

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use crate::{
    law::ModelLaw,
    packed::Packed,
    plot::{
        Colour, Dot, Drawing, Frame,
        axes::{colour_bar::ColourBar, legend::Key},
        plane::{
            field::overlap_colours,
            layer::{Depth, Extent, Layer},
            marks,
        },
        series::Series,
    },
    solve::lattice::spectrum::without_outlier,
};

/// So few dots are each worth a look, and are drawn large.
const FEW: usize = 12;
/// Against the usual radius. The dots of several series share their room.
const SERIES_RADIUS: f64 = 0.62;
/// In points. In a smaller dot, white and rim would blend to grey. Plain ink shows on the law's
/// colours instead, but not on the darker ones of other densities.
const SMALLEST_RIMMED: f64 = 1.0;
/// In points. A network's dots crowd at the centre, yet the lone ones further out matter most. Up to
/// so many, and in a plot this wide, they are kept large enough to be seen.
const SMALLEST_LONE: f64 = 1.8;
const MANY: usize = 700;
const WIDE: f64 = 400.0;

#[derive(Deserialize, Tsify)]
pub(crate) struct Eigenvalues {
    /// Absent until the first have come. The legend has its key meanwhile, so that nothing jumps.
    #[tsify(optional)]
    values: Option<Packed<Complex64>>,
    /// The law of which they are a sample, if there is one.
    #[tsify(optional)]
    law: Option<ModelLaw>,
    /// The overlap of each value, to colour it by.
    #[tsify(optional)]
    overlaps: Option<Packed<f64>>,
    /// Whether they are just the outermost few.
    #[serde(default, rename = "onlyLeading")]
    only_leading: bool,
    /// Whether the law's outlier is left out.
    #[serde(default, rename = "onlyBulk")]
    only_bulk: bool,
    #[tsify(optional)]
    series: Option<Series>,
}

impl Eigenvalues {
    fn values(&self) -> &[Complex64] {
        self.values.as_deref().unwrap_or_default()
    }

    fn radius(&self, frame: &Frame) -> f64 {
        if self.only_leading || self.values().len() <= FEW {
            return 4.5;
        }
        let radius =
            marks::dot_radius(frame, self.law.map(|law| law.support()).as_ref(), self.values());
        let is_uneven =
            self.law.is_none() && self.values().len() <= MANY && frame.rect.width() > WIDE;
        if is_uneven { radius.max(SMALLEST_LONE) } else { radius }
    }

    fn dot(&self, drawing: &Drawing, radius: f64) -> Dot {
        match &self.series {
            Some(series) => {
                Dot::plain((SERIES_RADIUS * radius).max(0.6), series.stroke(drawing).colour)
            }
            None if self.law.is_some() && radius < SMALLEST_RIMMED => {
                Dot::plain(radius, drawing.palette.ink)
            }
            None => white_dot(radius.max(SMALLEST_RIMMED)),
        }
    }

    /// A series has its one key from its outline.
    fn key(&self, drawing: &Drawing, dot: Dot) -> Vec<Key> {
        let name = if self.only_leading {
            "leading eigenvalues"
        } else if self.law.is_some() && drawing.sheet.width >= 700.0 {
            "sampled eigenvalues"
        } else {
            "eigenvalues"
        };
        self.series.is_none().then(|| Key::dot(dot, name)).into_iter().collect()
    }
}

pub(super) fn white_dot(radius: f64) -> Dot {
    Dot::rimmed(radius, Colour::WHITE, Colour::RIM)
}

impl Layer for Eigenvalues {
    fn depth(&self) -> Depth {
        Depth::Dots
    }

    fn draw(&self, drawing: &mut Drawing, frame: &Frame) -> Option<ColourBar> {
        let law = self.law.filter(|_| self.only_bulk);
        let bulk: Option<Vec<_>> =
            law.map(|law| without_outlier(self.values(), law.outlier()).collect());
        let values = bulk.as_deref().unwrap_or(self.values());
        let radius = self.radius(frame);
        let Some((overlaps, law)) = self.overlaps.as_ref().zip(self.law) else {
            marks::dots(drawing, frame, values, self.dot(drawing, radius));
            return None;
        };
        let colours = overlap_colours(&law, values.len());
        marks::dots(drawing, frame, values, white_dot(radius + 1.7));
        for (&value, overlap) in values.iter().zip(overlaps.iter()).filter(|pair| !pair.1.is_nan())
        {
            let dot = Dot::plain(radius + 0.4, colours.colour(overlap.log10()));
            marks::dots(drawing, frame, &[value], dot);
        }
        None
    }

    fn keys(&self, drawing: &Drawing) -> Vec<Key> {
        self.key(drawing, white_dot(3.0))
    }

    fn keys_in(&self, drawing: &Drawing, frame: &Frame) -> Vec<Key> {
        let dot = self.dot(drawing, self.radius(frame));
        let is_white = dot.rim.is_some() || self.overlaps.is_some();
        self.key(drawing, if is_white { white_dot(3.0) } else { Dot { radius: 1.6, ..dot } })
    }

    fn extent(&self) -> Extent {
        let values = self.values().iter().copied();
        let Some(law) = self.law else { return Extent::of(values) };
        // Whether the outlier is fitted in is its own layer's business.
        let rounding = 1e-6 * law.support().semi_major;
        Extent::of_strays(values.filter(|value| (value - law.outlier()).norm() > rounding))
    }
}
