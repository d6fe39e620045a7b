//! What workers run. Each function takes one argument.

use std::cell::Cell;

use wasm_bindgen::prelude::*;

use crate::{
    packed::Packed,
    page::{
        assessment::AssessTask,
        edge::{EdgeTask, LocalityTask, Solved},
        method::ShakenSample,
        pseudospectrum::{self, SingularValuesTask},
        source::Source,
        tasks::*,
    },
    solve::{
        eigen::{localisation::localisation, sensitivity},
        lattice::sample::Sample,
        pseudo::field_of_values::{self, SMOOTH_SIDES},
        survey::Survey,
    },
};

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = postMessage)]
    fn post_progress(share: f64);
}

/// Tells the page how far a task has come: a worker can send while it computes, though not receive.
fn reporter() -> impl Fn(f64) {
    const INTERVAL_MS: f64 = 200.0;
    let last = Cell::new(js_sys::Date::now());
    move |share| {
        let now = js_sys::Date::now();
        if now - last.get() > INTERVAL_MS {
            last.set(now);
            post_progress(share);
        }
    }
}

export! {
    solve(source: Source as "Source") -> "Packed<Complex64>" = source.eigenvalues(&reporter())?;
    solveExactly(sample: Sample as "Sample") -> "Packed<Complex64>"
        = sample.exact_eigenvalues(&reporter())?;
    measureGap(sample: Sample as "Sample") -> "number" = sample.gap()?;
    survey(source: Source as "Source") -> "Survey" = Survey::of(&source.matrix()?);
    findOverlaps(source: Source as "Source") -> "Overlaps"
        = sensitivity::overlaps(&source.matrix()?)?;
    localise(source: Source as "Source") -> "Localisation" = localisation(&source.matrix()?)?;
    assess(task: AssessTask as "AssessTask") -> "Assessment" = task.run(&reporter())?;
    findFieldOfValues(source: Source as "Source") -> "Packed<Complex64>"
        = Packed(field_of_values::outline(&source.matrix()?, SMOOTH_SIDES, &reporter())?);
    findLocal(task: LocalityTask as "LocalityTask") -> "boolean[]" = task.run()?;
    findGrowths(solved: Solved as "Solved") -> "Packed<number>" = solved.growths(&reporter())?;
    findOutliers(solved: Solved as "Solved") -> "Outliers" = solved.outliers(&reporter())?;
    findMode(task: ModeTask as "ModeTask") -> "Mode" = task.run()?;
    kick(task: KickTask as "KickTask") -> "Motion" = task.run(&reporter())?;
    layOutByStress(source: Source as "Source") -> "Network" = lay_out_by_stress(&source)?;
    layOutGraph(task: LayoutTask as "LayoutTask") -> "GraphLayout" = task.run()?;
    mapDensity(task: CavityTask as "CavityTask") -> "Packed<number>" = task.run()?;
    mapSingularValues(task: SingularValuesTask as "SingularValuesTask") -> "Packed<number>"
        = task.run();
    reduce(source: Source as "Source") -> "Reduction"
        = pseudospectrum::reduce(&source, &reporter())?;
    removeNode(task: ShakenSample as "ShakenSample") -> "Removal" = task.remove_node()?;
    doubleMatrix(task: ShakenSample as "ShakenSample") -> "Doubling" = task.double()?;
    smooth(task: SmoothingTask as "SmoothingTask") -> "PolarTable" = task.run()?;
    spread(task: DiffusionTask as "DiffusionTask") -> "Spreading" = task.run()?;
    tally(task: TallyTask as "TallyTask") -> "Tally" = task.run()?;
    traceEdge(task: EdgeTask as "EdgeTask") -> "Edge" = task.run(&reporter())?;
    writeMatrix(task: WriteTask as "WriteTask") -> "string" = task.run()?;
}

#[cfg(feature = "bench")]
export! {
    solveByFaer(source: Source as "Source") -> "number | undefined"
        = crate::solve::eigen::dense::by_faer(&source.matrix()?).map(|values| values.len());
}
