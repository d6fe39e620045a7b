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

/// Up to this many dots are drawn large.
const FEW: usize = 12;
/// The radius of a series' dots relative to the usual one. It is smaller because several series
/// share the room.
const SERIES_RADIUS: f64 = 0.62;
/// The radius of the smallest dot with a rim, in points. In a smaller dot, white and rim would
/// blend to grey. A plain dot replaces it on the law's colours, but would not show on the darker
/// colours of other densities.
const MIN_RIMMED_RADIUS: f64 = 1.0;
/// The least radius of a network's dots, in points. They crowd at the centre, but the isolated ones
/// further out matter most and must stay visible. This holds for up to `MANY` dots, in a plot wider
/// than `WIDE` points.
const MIN_NETWORK_RADIUS: f64 = 1.8;
const MANY: usize = 700;
const WIDE: f64 = 400.0;

#[derive(Deserialize, Tsify)]
pub(crate) struct Eigenvalues {
    /// The eigenvalues, absent until the first have been computed. The legend already has their
    /// key, so that the layout does not jump.
    #[tsify(optional)]
    values: Option<Packed<Complex64>>,
    /// The law of which they are a sample, if there is one.
    #[tsify(optional)]
    law: Option<ModelLaw>,
    /// The overlap of each value, to colour it by.
    #[tsify(optional)]
    overlaps: Option<Packed<f64>>,
    /// Whether the values are only the outermost few.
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
        if is_uneven { radius.max(MIN_NETWORK_RADIUS) } else { radius }
    }

    fn dot(&self, drawing: &Drawing, radius: f64) -> Dot {
        match &self.series {
            Some(series) => {
                Dot::plain((SERIES_RADIUS * radius).max(0.6), series.stroke(drawing).colour)
            }
            None if self.law.is_some() && radius < MIN_RIMMED_RADIUS => {
                Dot::plain(radius, drawing.palette.ink)
            }
            None => white_dot(radius.max(MIN_RIMMED_RADIUS)),
        }
    }

    /// Returns the key to the dots. A series gets none here, because its outline provides its key.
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
        // The outlier's own layer decides whether the view includes it.
        let rounding = 1e-6 * law.support().semi_major;
        Extent::of_outlying(values.filter(|value| (value - law.outlier()).norm() > rounding))
    }
}
