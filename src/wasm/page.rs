//! The functions that the main thread calls. Each is quick enough to run within a frame.

use num_complex::Complex64;
use wasm_bindgen::prelude::*;

use crate::{
    export::tables::Table,
    grids::{
        bins::{self, Histogram},
        progressive::{GridValues, Window},
        singular::SingularMap,
        table::FullTable,
    },
    law::{Model, ModelLaw, field::Loop, finite, ring::RingWave, wave::Wave},
    limits,
    matrix::{ensemble::Ensemble, small::SmallMatrix},
    packed::Packed,
    page::{
        blur::is_far_from,
        constants, method, picking, probe,
        pseudospectrum::Reduced,
        readings,
        source::{self, Source},
    },
    plot::{
        Figure, Point, Sheet,
        charts::motion::last_shown,
        plane::layers::{arrows::Arrows, cuts::Cuts},
        series_style,
    },
    read,
    solve::{
        edge::{profile, trace::Edge},
        eigen::noise::without_noise,
        lattice::gap,
        motion::Lengths,
        pseudo::region::Region,
        response::Response,
        statistics::{comparison, rightmost, tally::Tally},
        survey::Survey,
        verdict::abscissa::Abscissa,
    },
};

export! {
    /// Returns the constants. The build calls this, and the page does not.
    readConstants() -> "Constants" = constants::constants();

    /// The fewest nodes that a sample can have.
    minNodes(k: u32 as "number") -> "number" = limits::min_nodes(k);

    /// The reason why an ensemble has no matrix of this size, if it has none.
    whyNoMatrix(ensemble: Ensemble as "Ensemble", n: usize as "number") -> "string | undefined"
        = ensemble.check(n).err().map(|error| error.to_string());

    /// An estimate of the peak memory for finding all eigenvalues.
    solveBytes(n: usize as "number") -> "number" = source::solve_bytes(n);

    /// The numbers that describe the law.
    summarise(model: Model as "Model") -> "Summary" = readings::summarise(&model)?;

    /// The prediction of the estimate for this N, or the reason why there is none.
    outlook(law: ModelLaw as "Model", n: usize as "number") -> "Outlook"
        = readings::predict_finite_size(&law, n);

    /// The share of the other nodes that each node is joined to, if that is too large for the law.
    crowding(k: u32 as "number", n: usize as "number") -> "number | undefined"
        = finite::crowding(k, n);

    weightRatio(model: Model as "Model") -> "number" = model.ratio();

    oneWayGap(model: Model as "Model") -> "number" = model.one_way_gap();

    /// Whether a press at this point starts a drag of the two arrows.
    grabArrows(arrows: Arrows as "Arrows", at: Complex64 as "Complex64", zoom: f64 as "number")
        -> "boolean" = arrows.hit(at, zoom);

    /// The law's density and marginal at a point.
    readLaw(law: ModelLaw as "Model", at: Complex64 as "Complex64") -> "Reading"
        = readings::read_at(&law, at);

    /// The index of the cut that a press starts to drag. `zoom` is the sheet's points per unit of
    /// the plane.
    grabCut(cuts: Cuts as "Cuts", at: Complex64 as "Complex64", zoom: f64 as "number")
        -> "number | undefined" = cuts.hit(at, zoom);

    /// The cut that passes nearest to a point.
    nearestCut(cuts: Cuts as "Cuts", to: Complex64 as "Complex64") -> "number" = cuts.nearest(to);

    /// The height at which a cut is really made.
    heightOfCut(cut: f64 as "number") -> "number" = bins::height_of_cut(cut);

    fitOnCuts(
        law: ModelLaw as "Model",
        histogram: Histogram as "Histogram",
        cuts: Vec<f64> as "number[]",
    ) -> "CutFit | undefined" = comparison::fit_on_cuts(&law, &histogram, &cuts);

    /// The node or entry at a point of the sheet.
    targetAt(figure: Figure as "Figure", sheet: Sheet as "Sheet", at: Point as "[number, number]")
        -> "Target | undefined" = figure.lay_out(sheet)?.0.target_at(at);

    /// Every entry of a matrix of a few rows.
    smallMatrix(source: Source as "Source") -> "SmallMatrix" = SmallMatrix::from(&source.matrix()?);

    shakenGraph(model: Model as "Model") -> "SmallMatrix" = SmallMatrix::shaken(&model.params()?);

    /// The norm of a small graph's response to a unit source at its first node.
    sizeOfAnswer(matrix: SmallMatrix as "SmallMatrix", at: Complex64 as "Complex64") -> "number"
        = Response::of(&matrix).size_at(at);

    /// The number of wavelengths round the ring whose eigenvalue lies nearest to a point.
    nearestWaves(wave: RingWave as "RingWave", to: Complex64 as "Complex64") -> "number"
        = wave.nearest(to);

    /// The λ whose wave advances by this phase with each step. `radius` is 1 on the edge, and more
    /// outside.
    pointOfWave(law: ModelLaw as "Model", degrees: f64 as "number", radius: f64 as "number")
        -> "Complex64" = law.point_of_wave(degrees.to_radians(), radius);

    /// The point of the edge at which the wave advances by the same phase.
    pointOnEdge(wave: Wave as "Wave") -> "Complex64" = wave.on_edge();

    /// Whether the power on the tree dies away, levels off or grows.
    fateOfWave(wave: Wave as "Wave") -> "string" = wave.fate();

    /// The eigenvalues inside a loop, by the law's flux and, if any are given, by count.
    enclose(
        law: ModelLaw as "Model",
        around: Loop as "Loop",
        values: Option<Packed<Complex64>> as "Packed<Complex64> | undefined",
    ) -> "Enclosed" = method::enclosed(&law, around, values.as_deref());

    /// The point at these fractions of the law's two semi-axes.
    pointInEllipse(law: ModelLaw as "Model", x: f64 as "number", y: f64 as "number")
        -> "Complex64" = law.support().point(x, y);

    /// The largest real part in the law's spectrum, the outlier included.
    rightEdge(law: ModelLaw as "Model") -> "number" = law.right_edge();

    /// The largest real part among these eigenvalues, and the largest modulus.
    reachOfValues(values: Packed<Complex64> as "Packed<Complex64>") -> "[number, number]"
        = picking::abscissa_and_radius(&values);

    /// The index of the last frame of a motion that its chart shows.
    lastShownStep(lengths: Lengths as "Lengths", damping: f64 as "number") -> "number"
        = last_shown(&lengths, damping);

    seriesStyle(index: usize as "number") -> "SeriesStyle" = series_style(index);

    /// The eigenvalue that comes `steps` after the one nearest to a point, or after the rightmost.
    pickEigenvalue(
        values: Packed<Complex64> as "Packed<Complex64>",
        near: Option<Complex64> as "Complex64 | undefined",
        steps: i32 as "number",
    ) -> "Complex64 | undefined" = picking::step_from(&values, near, steps);

    /// One of the values, with a real or imaginary part that is only rounding set to 0.
    withoutNoise(values: Packed<Complex64> as "Packed<Complex64>", value: Complex64 as "Complex64")
        -> "Complex64" = without_noise(&values, value);

    /// The gap between the outlier and the rest of these eigenvalues.
    gapOfValues(law: ModelLaw as "Model", values: Packed<Complex64> as "Packed<Complex64>")
        -> "number" = gap::gap_of(&values, law.outlier());

    addTallies(first: Tally as "Tally", second: Tally as "Tally") -> "Tally" = first.plus(&second);

    compareTally(law: ModelLaw as "Model", tally: Tally as "Tally") -> "Comparison"
        = comparison::compare(&tally, &law);

    /// The right edge of the law without its outlier.
    bulkEdge(law: ModelLaw as "Model") -> "number" = law.support().extent().0;

    chanceOfStability(
        law: ModelLaw as "Model",
        values: Packed<Complex64> as "Packed<Complex64>",
        damping: f64 as "number",
    ) -> "Chance" = rightmost::chance_of_stability(&law, &values, damping);

    abscissaOfLaw(law: ModelLaw as "Model") -> "Abscissa" = Abscissa::of_law(&law);

    abscissaOfSample(values: Packed<Complex64> as "Packed<Complex64>") -> "Abscissa"
        = Abscissa::of_sample(&values);

    /// The verdict on dx/dt = (A − r)·x, where r is the damping.
    judgeDamping(abscissa: Abscissa as "Abscissa", damping: f64 as "number") -> "Verdict"
        = abscissa.verdict(damping);

    /// Whether the blur has carried much of a density far from every eigenvalue.
    isFarFromEigenvalues(
        map: GridValues as "GridValues",
        eta: f64 as "number",
        values: Packed<Complex64> as "Packed<Complex64>",
    ) -> "boolean" = is_far_from(&FullTable::new(map.grid, &map.values), eta, &values);

    /// The iteration at a point, beside the closed form. The default point lies inside the support.
    probeResolvent(
        model: Model as "Model",
        at: Option<Complex64> as "Complex64 | undefined",
        eta: f64 as "number",
    ) -> "Probe" = probe::probe(&model, at, eta)?;

    /// The grid for a matrix's density, which covers its bulk or the given window.
    planGrid(
        survey: Survey as "Survey",
        eta: f64 as "number",
        values: Option<Packed<Complex64>> as "Packed<Complex64> | undefined",
        window: Option<Window> as "Window | undefined",
    ) -> "GridPlan" = survey.grid(eta, &values.unwrap_or_default(), window).plan();

    /// The grid for a pseudospectrum, which covers its region or the given window.
    planRegion(region: Region as "Region", window: Option<Window> as "Window | undefined")
        -> "GridPlan" = region.grid(window).plan();

    /// The density from the centre to the edge, unless the edge encloses no area.
    profileToEdge(
        edge: Edge as "Edge",
        values: Option<Packed<Complex64>> as "Packed<Complex64> | undefined",
        map: Option<GridValues> as "GridValues | undefined",
    ) -> "Profile | undefined" = profile::profile(&edge, &values.unwrap_or_default(), map.as_ref());

    /// The density under the pointer, where it is known.
    readDensityMap(map: GridValues as "GridValues", at: Complex64 as "Complex64")
        -> "number | undefined" = FullTable::new(map.grid, &map.values).at(at);

    /// The smallest singular value at a point, interpolated from the grid.
    readSingularMap(map: SingularMap as "SingularMap", at: Complex64 as "Complex64")
        -> "number | undefined" = map.exponents().at(at).map(|exponent| 10f64.powf(exponent));

    singularValueAt(reduced: Reduced as "Reduced", at: Complex64 as "Complex64") -> "number"
        = reduced.smallest_at(&[at])[0];

    /// Throws if a file is too large, so that it need not be loaded to be refused.
    checkFileSize(bytes: f64 as "number", name: String as "string") -> "undefined"
        = read::check_file_size(bytes, &name)?;

    writeCsv(table: Table as "Table") -> "string" = table.csv()?;
}
