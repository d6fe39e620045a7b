//! The CSV tables. Each has one header row and no comments, so that any program can read it.

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use crate::{
    error::Error,
    grids::{
        bins::{self, COLUMNS, Histogram, MARGINAL_ROW},
        predicted::predict,
        progressive::GridValues,
        rings::{RINGS, mean_density, radius_of, ring_area},
    },
    law::{Law, Model, ModelLaw, field::Loop, gap::relative_gap, wave::Wave},
    packed::Packed,
    solve::{
        cavity::lattice::diagonal_across_edge,
        edge::{profile::Profile, trace::Edge},
        eigen::localisation::Footprint,
        ginibre_spacing_distribution,
        lattice::sample::Sample,
        motion::Lengths,
        statistics::{
            scatter::Scatter,
            spacing_distribution::{
                BIN_WIDTH, BINS, bin_centre, density_around, independent_distribution,
            },
        },
    },
};

/// The number of steps from the centre of the law's grid to each side.
const HALF_STEPS: i32 = 100;
/// The depth of the deepest branch whose cavity resolvent is written.
const MAX_DEPTH: u32 = 50;

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Table {
    /// Eigenvalues, or any other list of complex numbers.
    Eigenvalues(Packed<Complex64>),
    /// Eigenvalues, and the growth at each.
    Growths(Packed<Complex64>, Packed<f64>),
    Edge(Edge),
    EdgeProfile(Profile),
    /// An eigenvector, and the nodes' labels if they have any.
    Eigenvector(Packed<Complex64>, Vec<String>),
    Law(Model),
    Cavity(GridValues),
    SingularValues(GridValues),
    Cuts {
        model: Model,
        n: usize,
        cuts: [f64; 3],
        #[tsify(optional)]
        measured: Option<Histogram>,
    },
    /// Samples with p₊ = 1, each with its gap.
    Gaps(Vec<(Sample, f64)>),
    /// The density from centre to rim, with the measured share in each ring if there is one.
    Profile {
        model: Model,
        #[tsify(optional)]
        rings: Option<Histogram>,
    },
    /// The power of the wave at each distance from its source.
    Wave(Wave),
    /// The cavity resolvent of a branch, for each depth.
    Levels(Wave),
    /// The flux through loops of many sizes that share this loop's centre.
    Flux(ModelLaw, Loop),
    /// |G₁₁| across the edge, at this η.
    Diagonal(Model, f64),
    /// The norm of a motion through time, at this damping.
    Motion(Lengths, f64),
    Scatter(Scatter),
    Spacings {
        #[tsify(optional)]
        measured: Option<Histogram>,
    },
    /// Eigenvalues, and the number of nodes on which each one's eigenvector lives.
    Localisation(Packed<Complex64>, Packed<f64>),
    /// Each node's share of some eigenvectors, and the nodes' labels if they have any.
    Footprints(Vec<Footprint>, Vec<String>),
}

impl Table {
    pub(crate) fn csv(&self) -> Result<String, Error> {
        Ok(match self {
            Self::Eigenvalues(values) => {
                rows("re,im", values.iter().map(|value| numbers([value.re, value.im])))
            }
            Self::Growths(values, growths) => {
                eigenvalues_with_column("re,im,growth", values, growths)
            }
            Self::Edge(edge) => edge_table(edge),
            Self::EdgeProfile(profile) => edge_profile_table(profile),
            Self::Eigenvector(vector, labels) => {
                let label = |node: usize| {
                    labels
                        .get(node)
                        .map_or_else(|| (node + 1).to_string(), |label| quoted_label(label))
                };
                rows(
                    "node,re,im",
                    vector.iter().enumerate().map(|(node, part)| {
                        format!("{},{}", label(node), numbers([part.re, part.im]))
                    }),
                )
            }
            Self::Law(model) => law_grid(&model.law()?),
            Self::Cavity(map) => grid_rows("re,im,density", map),
            Self::SingularValues(map) => grid_rows("re,im,smallest_singular_value", map),
            Self::Cuts { model, n, cuts, measured } => {
                cut_table(&model.law()?, *n, cuts, measured.as_ref())
            }
            Self::Gaps(gaps) => rows("k,ratio,n,seed,gap,law", gaps.iter().map(gap_row)),
            Self::Profile { model, rings } => profile_table(&model.law()?, rings.as_ref()),
            Self::Wave(wave) => {
                let line = |(distance, exponent)| format!("{distance},{}", power_of_ten(exponent));
                rows("distance,power", wave.log_powers()?.into_iter().enumerate().map(line))
            }
            Self::Levels(wave) => {
                let line = |(level, value): (u32, Complex64)| {
                    format!("{level},{}", numbers([value.re, value.im]))
                };
                rows("level,re,im", (1..=MAX_DEPTH).zip(wave.resolvents_by_depth()).map(line))
            }
            Self::Flux(law, around) => {
                let line = |around: Loop| {
                    let flux = law.flux(around);
                    numbers([around.radius, flux, flux / around.area()])
                };
                rows("radius,flux,flux_per_area", law.loops_about(around.centre).map(line))
            }
            Self::Diagonal(model, eta) => {
                let params = model.params()?;
                let [smoothed, limit] = [*eta, 0.0].map(|eta| diagonal_across_edge(&params, eta));
                let line = |((x, smoothed), (_, limit))| numbers([x, smoothed, limit]);
                rows("x,g11,g11_limit", smoothed.into_iter().zip(limit).map(line))
            }
            Self::Motion(lengths, damping) => {
                let line = |(time, exponent)| format!("{time:?},{}", power_of_ten(exponent));
                rows("t,norm", lengths.damped(*damping).into_iter().map(line))
            }
            Self::Scatter(scatter) => {
                let [values, points] = scatter.points();
                let line = |(a, b): (Complex64, Complex64)| numbers([a.re, a.im, b.re, b.im]);
                rows(
                    "re,im,independent_re,independent_im",
                    values.into_iter().zip(points).map(line),
                )
            }
            Self::Spacings { measured } => spacing_table(measured.as_ref()),
            Self::Localisation(values, nodes) => {
                eigenvalues_with_column("re,im,nodes", values, nodes)
            }
            Self::Footprints(footprints, labels) => {
                let header =
                    if labels.is_empty() { "re,im,node,share" } else { "re,im,node,share,name" };
                rows(header, footprints.iter().flat_map(|one| footprint_rows(one, labels)))
            }
        })
    }
}

fn rows(header: &str, rows: impl Iterator<Item = String>) -> String {
    std::iter::once(header.to_owned()).chain(rows).map(|row| row + "\n").collect()
}

/// Joins numbers with commas. NaN becomes an empty cell.
fn numbers<const COUNT: usize>(values: [f64; COUNT]) -> String {
    values.map(|value| if value.is_nan() { String::new() } else { format!("{value:?}") }).join(",")
}

/// Writes 10 to this power, even where that is outside the range of a double.
fn power_of_ten(exponent: f64) -> String {
    match 10f64.powf(exponent) {
        value if value.is_normal() || !exponent.is_finite() => format!("{value:?}"),
        _ => format!("{}e{}", 10f64.powf(exponent - exponent.floor()), exponent.floor()),
    }
}

/// Quotes a label. A spreadsheet evaluates a cell that starts like a formula, even in quotes, so
/// such a label gets an apostrophe in front.
fn quoted_label(label: &str) -> String {
    let guard = if label.trim_start().starts_with(['=', '+', '-', '@']) { "'" } else { "" };
    format!("\"{guard}{}\"", super::one_line(label).replace('"', "\"\""))
}

fn gap_row((Sample { model, n, seed }, gap): &(Sample, f64)) -> String {
    let (k, ratio) = (model.k, model.ratio());
    format!("{k},{ratio:?},{n},{seed},{}", numbers([*gap, relative_gap(k, ratio)]))
}

fn grid_rows(header: &str, GridValues { grid, values }: &GridValues) -> String {
    let mut points: Vec<_> = grid.placed(values).collect();
    points.sort_by_key(|&((column, row), _)| (row, column));
    let line = |(cell, value)| numbers([grid.point(cell).re, grid.point(cell).im, value]);
    rows(header, points.into_iter().map(line))
}

fn law_grid(law: &Law) -> String {
    let support = law.support();
    let steps = || (-HALF_STEPS..=HALF_STEPS).map(|step| f64::from(step) / f64::from(HALF_STEPS));
    if support.semi_minor == 0.0 {
        let along = |x: f64| {
            numbers([
                support.point(x, 0.0).re,
                support.point(x, 0.0).im,
                law.marginal_density(x * support.semi_major),
            ])
        };
        return rows("re,im,density_along_segment", steps().map(along));
    }
    let (width, height) = support.extent();
    let points = steps().flat_map(|y| steps().map(move |x| Complex64::new(x * width, y * height)));
    rows("re,im,density", points.map(|lambda| numbers([lambda.re, lambda.im, law.density(lambda)])))
}

fn profile_table(law: &Law, rings: Option<&Histogram>) -> String {
    let area = ring_area(&law.support());
    let line = |ring: usize| {
        let radius = radius_of(ring);
        let [share, error] =
            rings.map_or([f64::NAN; 2], |rings| [rings.share[ring], rings.error[ring]]);
        numbers([radius, mean_density(law.bulk(), radius), share / area, error / area])
    };
    rows("radius,law,measured,error", (0..RINGS).map(line))
}

fn spacing_table(measured: Option<&Histogram>) -> String {
    let line = |bin: usize| {
        let s = bin_centre(bin);
        let [share, error] =
            measured.map_or([f64::NAN; 2], |bins| [bins.share[bin], bins.error[bin]]);
        let [ginibre, independent] = [ginibre_spacing_distribution, independent_distribution]
            .map(|distribution| density_around(distribution, s, BIN_WIDTH));
        numbers([s, share / BIN_WIDTH, error / BIN_WIDTH, ginibre, independent])
    };
    rows("s,measured,error,ginibre,independent", (0..BINS).map(line))
}

fn footprint_rows<'a>(
    Footprint { eigenvalue, shares, .. }: &'a Footprint,
    labels: &'a [String],
) -> impl Iterator<Item = String> + 'a {
    let value = numbers([eigenvalue.re, eigenvalue.im]);
    shares.iter().enumerate().map(move |(node, &share)| {
        let name =
            labels.get(node).map(|label| format!(",{}", quoted_label(label))).unwrap_or_default();
        format!("{value},{},{}{name}", node + 1, numbers([share]))
    })
}

/// Writes each eigenvalue with one number beside it.
fn eigenvalues_with_column(header: &str, values: &[Complex64], column: &[f64]) -> String {
    rows(
        header,
        values.iter().zip(column).map(|(value, &cell)| numbers([value.re, value.im, cell])),
    )
}

/// Writes the points of each piece of the edge. An island that is too small to be traced is a piece
/// of one point.
fn edge_table(Edge { lines, islands, .. }: &Edge) -> String {
    let pieces = lines.iter().map(|line| &line[..]).chain(islands.chunks(1));
    let points = (1..).zip(pieces).flat_map(|(piece, points): (u32, _)| {
        points.iter().map(move |point| format!("{},{piece}", numbers([point.re, point.im])))
    });
    rows("re,im,piece", points)
}

fn edge_profile_table(Profile { rings, curve, .. }: &Profile) -> String {
    let smoothed = curve.iter().map(|&(radius, density)| [radius, density, f64::NAN, f64::NAN]);
    let counted = rings.iter().map(|ring| [ring.radius, f64::NAN, ring.density, ring.error]);
    rows("radius,cavity,measured,error", smoothed.chain(counted).map(numbers))
}

fn cut_table(law: &Law, n: usize, cuts: &[f64; 3], measured: Option<&Histogram>) -> String {
    let (support, expected) = (law.support(), law.bulk().shares());
    let prediction = predict(law, n).ok();
    let cuts = bins::CUT_NAMES
        .into_iter()
        .zip(cuts.map(bins::row_of_cut))
        .filter(|_| support.semi_minor > 0.0);
    let slots = cuts
        .chain([("marginal", MARGINAL_ROW)])
        .flat_map(|(name, row)| (0..COLUMNS).map(move |column| (name, row, column)));
    let line = |(name, row, column): (&str, usize, usize)| {
        let density =
            |shares: &[f64]| shares[row * COLUMNS + column] / bins::measure(&support, row);
        let y =
            if row == MARGINAL_ROW { f64::NAN } else { bins::row_centre(row) * support.semi_minor };
        let [share, error] = measured.map_or([f64::NAN; 2], |histogram| {
            [density(&histogram.share), density(&histogram.error)]
        });
        format!(
            "{name},{}",
            numbers([
                bins::column_centre(column) * support.semi_major,
                y,
                density(&expected),
                share,
                error,
                prediction.as_ref().map_or(f64::NAN, |prediction| density(&prediction.shares)),
            ])
        )
    };
    rows("cut,x,y,law,measured,error,predicted", slots.map(line))
}
