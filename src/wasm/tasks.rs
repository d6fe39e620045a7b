//! The functions that workers call. Each takes one argument.

use std::cell::Cell;

use wasm_bindgen::prelude::*;

use crate::{
    packed::Packed,
    page::{
        assessment::AssessTask,
        edge::{EdgeTask, LocalityTask, Solved},
        method::SampleAtPoint,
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

/// Returns a callback that posts a task's progress to the page. A worker can send messages while it
/// computes, though it cannot receive any.
fn progress() -> impl Fn(f64) {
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
    solve(source: Source as "Source") -> "Packed<Complex64>" = source.eigenvalues(&progress())?;
    solveExactly(sample: Sample as "Sample") -> "Packed<Complex64>"
        = sample.exact_eigenvalues(&progress())?;
    measureGap(sample: Sample as "Sample") -> "number" = sample.gap()?;
    survey(source: Source as "Source") -> "Survey" = Survey::of(&source.matrix()?);
    findOverlaps(source: Source as "Source") -> "Overlaps"
        = sensitivity::overlaps(&source.matrix()?)?;
    localise(source: Source as "Source") -> "Localisation" = localisation(&source.matrix()?)?;
    assess(task: AssessTask as "AssessTask") -> "Assessment" = task.run(&progress())?;
    findFieldOfValues(source: Source as "Source") -> "Packed<Complex64>"
        = Packed(field_of_values::outline(&source.matrix()?, SMOOTH_SIDES, &progress())?);
    findLocal(task: LocalityTask as "LocalityTask") -> "boolean[]" = task.run()?;
    findGrowths(solved: Solved as "Solved") -> "Packed<number>" = solved.growths(&progress())?;
    findOutliers(solved: Solved as "Solved") -> "Outliers" = solved.outliers(&progress())?;
    findMode(task: ModeTask as "ModeTask") -> "Mode" = task.run()?;
    kick(task: KickTask as "KickTask") -> "Motion" = task.run(&progress())?;
    layOutByStress(source: Source as "Source") -> "Network" = lay_out_by_stress(&source)?;
    layOutGraph(task: LayoutTask as "LayoutTask") -> "GraphLayout" = task.run()?;
    mapDensity(task: CavityTask as "CavityTask") -> "Packed<number>" = task.run()?;
    mapSingularValues(task: SingularValuesTask as "SingularValuesTask") -> "Packed<number>"
        = task.run();
    reduce(source: Source as "Source") -> "Reduction"
        = pseudospectrum::reduce(&source, &progress())?;
    removeNode(task: SampleAtPoint as "SampleAtPoint") -> "Removal" = task.remove_node()?;
    doubleMatrix(task: SampleAtPoint as "SampleAtPoint") -> "Doubling" = task.double()?;
    smooth(task: SmoothingTask as "SmoothingTask") -> "PolarTable" = task.run()?;
    spread(task: DiffusionTask as "DiffusionTask") -> "Spreading" = task.run()?;
    tally(task: TallyTask as "TallyTask") -> "Tally" = task.run()?;
    traceEdge(task: EdgeTask as "EdgeTask") -> "Edge" = task.run(&progress())?;
    writeMatrix(task: WriteTask as "WriteTask") -> "string" = task.run()?;
}

#[cfg(feature = "bench")]
export! {
    solveByFaer(source: Source as "Source") -> "number | undefined"
        = crate::solve::eigen::dense::by_faer(&source.matrix()?).map(|values| values.len());
}
