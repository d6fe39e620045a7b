//! The cavity method on the tree: the middle node is removed, and each branch's cavity resolvent d
//! is computed from the leaves inward. The figure's text calls d the branch's "answer".

use std::f64::consts::TAU;

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use super::{
    layout::{room_below, square_frame},
    tree::{Branch, branches},
};
use crate::{
    error::Error,
    law::wave::Wave,
    packed::Packed,
    plot::{
        Align, Colour, Dot, Drawing, Frame, Point, Rect, Stroke,
        axes::legend::{Key, draw_legend},
        charts::chart::{Chart, Scale},
        drawing::{
            arrow::arrowhead,
            geometry::{distance, lerp},
            palette::blend,
            target::Target,
            text::format_complex,
        },
    },
};

/// The moments of the animation, from 0 to 1, at which the branches have parted, the leaves'
/// resolvents appear, and the sample's appear.
const PARTED: f64 = 0.13;
const LEAVES_APPEAR: f64 = 0.25;
const SAMPLE_APPEARS: f64 = 0.95;
const LEVELS: usize = 7;
/// How far the branches move apart, as a share of the picture's radius.
const DRIFT: f64 = 0.15;
/// The room that a leaf needs along the outermost ring, in points.
const LEAF_SPACING: f64 = 5.5;

#[derive(Deserialize, Tsify)]
pub(crate) struct CutTree {
    wave: Wave,
    moment: f64,
    /// The cavity resolvents of the neighbours of one node in a sample, with that node removed.
    #[tsify(optional)]
    sampled: Option<Packed<Complex64>>,
}

/// The cavity resolvents of branches that are 1, 2, 3, … levels deep, and the d that they converge
/// to.
struct Resolvents {
    by_level: Vec<Complex64>,
    settled: Complex64,
}

impl Resolvents {
    /// Returns green for a leaf's resolvent, and a bluer colour the nearer a level's is to d.
    /// Levels count from 1.
    fn colour(&self, drawing: &Drawing, level: usize) -> Colour {
        let miss = |level: usize| (self.by_level[level - 1] - self.settled).norm();
        let [far, near] = [2, 0].map(|series| drawing.palette.series[series].pixel());
        let share = if miss(1) > 1e-9 * self.settled.norm() { miss(level) / miss(1) } else { 0.0 };
        Colour::of_pixel(blend(near, far, share))
    }
}

impl CutTree {
    pub(in crate::plot) fn draw(&self, drawing: &mut Drawing) -> Result<Frame, Error> {
        let by_level: Vec<_> = self.wave.resolvents_by_depth().take(LEVELS).collect();
        if by_level.iter().any(|resolvent| !resolvent.is_finite()) {
            let allowed = "a point at which every branch’s answer is finite";
            return Err(Error::out_of_range("|λ|", self.wave.at.norm(), allowed));
        }
        let resolvents = Resolvents { by_level, settled: self.wave.step_and_start()?.0 };
        let [left, right] = drawing.sheet.rect().split(0.52);
        let leaves = TAU * left.width().min(left.height()) / 2.0 / LEAF_SPACING;
        let tree = branches(self.wave.law.params.k(), leaves.clamp(60.0, 200.0) as u32)?;
        drawing.panel(right, |drawing| self.draw_resolvents(drawing, &resolvents));
        Ok(drawing.panel(left, |drawing| self.draw_tree(drawing, &tree, &resolvents)))
    }

    /// Returns the number of levels whose resolvents have appeared so far.
    fn level(&self) -> usize {
        let share = (self.moment - LEAVES_APPEAR) / (SAMPLE_APPEARS - LEAVES_APPEAR);
        if share < 0.0 { 0 } else { ((share * LEVELS as f64) as usize + 1).min(LEVELS) }
    }

    fn title(&self, depth: usize) -> String {
        match self.level() {
            0 if self.moment == 0.0 => "The whole tree".into(),
            _ if depth == 1 => {
                format!("Only the tops of the {} branches fit", self.wave.children() + 1.0)
            }
            0 => format!("{} branches, each like its own parts", self.wave.children() + 1.0),
            1 => "Each leaf answers 𝑑 = 1/𝜆".into(),
            level if level <= depth => format!("Level {level} hears its children"),
            level => format!("Branches that are {level} levels deep"),
        }
    }

    fn draw_tree(&self, drawing: &mut Drawing, tree: &[Branch], resolvents: &Resolvents) -> Frame {
        let palette = drawing.palette;
        let path = |index: usize| std::iter::successors(Some(index), |&index| tree[index].parent);
        let depth = path(tree.len() - 1).count();
        let top = draw_legend(drawing, &[Key::text(self.title(depth))]);
        let frame = square_frame(room_below(drawing, top));
        let parted = (self.moment / PARTED).min(1.0);
        let place = |index: usize, point: Complex64| {
            let root = tree[path(index).last().unwrap_or(index)].ends[1];
            frame.point_of(point * (1.0 - DRIFT) + root / root.norm() * DRIFT * parted)
        };

        // One branch's own branches are shaded too, to show that they are the same thing again.
        let shaded =
            (0..tree.len()).filter(|&index| tree[index].parent.is_none_or(|parent| parent == 0));
        for index in shaded.filter(|_| parted > 0.0) {
            let leaves = (0..tree.len())
                .filter(|&leaf| path(leaf).count() == depth && path(leaf).any(|on| on == index));
            let corners =
                [tree[index].ends[1]].into_iter().chain(leaves.map(|leaf| tree[leaf].ends[1]));
            let outline = corners.map(|corner| place(index, corner)).collect();
            drawing.polygons(vec![outline], palette.series[0].faded(0.11 * parted), None);
        }

        let (level, line) = (self.level(), Stroke::solid(palette.rule, 0.9));
        let mut nodes = Vec::new();
        for (index, branch) in tree.iter().enumerate() {
            let (ends, ring) = (branch.ends.map(|end| place(index, end)), path(index).count());
            // Past the depth that is drawn, the leaves lie ever farther out of the picture.
            let own_level = (level.max(depth) + 1 - ring).min(LEVELS);
            let colour = (own_level <= level).then(|| resolvents.colour(drawing, own_level));
            match (branch.parent, colour) {
                (None, _) if self.moment > 0.0 => {}
                (None, _) | (_, None) => drawing.line(ends, line),
                (_, Some(colour)) => draw_inward_link(drawing, ends, colour),
            }
            let radius = (frame.zoom() * 0.05 / (ring as f64).powf(0.9)).clamp(1.4, 9.0);
            nodes.push((ends[1], Dot::plain(radius, colour.unwrap_or(palette.muted))));
        }
        nodes.into_iter().for_each(|(point, dot)| drawing.dots([point], dot));

        let (middle, radius) =
            (frame.point_of(Complex64::ZERO), (0.06 * frame.zoom()).clamp(6.0, 11.0));
        let dot = match self.moment > 0.0 {
            true => Dot::ring(radius, Stroke::dashed(palette.accent, 1.2)),
            false => Dot::rimmed(radius, palette.accent, palette.paper),
        };
        drawing.dots([middle], dot);
        drawing.target(Target::Node(0), [middle]);
        frame
    }

    fn draw_resolvents(&self, drawing: &mut Drawing, resolvents: &Resolvents) -> Frame {
        let (palette, settled) = (drawing.palette, resolvents.settled);
        let ring = Dot::ring(5.0, Stroke::solid(palette.accent, 1.5));
        let keys = [
            Key::text(format!("𝑑 = 1/(𝜆 − {} 𝐴₊𝐴₋ 𝑑)", self.wave.children())),
            Key::dot(Dot { radius: 4.0, ..ring }, "a real graph"),
        ];
        let bounds =
            Rect::around(resolvents.by_level.iter().chain([&settled]).map(|d| (d.re, d.im)));
        let half = (0.72 * bounds.width().max(bounds.height())).max(0.12 * settled.norm());
        let (x, y) = bounds.centre();
        let aspect = ((drawing.sheet.width - 60.0) / (drawing.sheet.height - 70.0)).clamp(0.3, 3.0);
        let (across, up) = (half * aspect.max(1.0), half / aspect.min(1.0));
        let keys =
            &keys[..1 + usize::from(self.sampled.is_some() && self.moment >= SAMPLE_APPEARS)];
        let x = Scale::linear("answer, Re 𝑑", (x - across, x + across));
        let y = Scale::linear("Im 𝑑", (y - up, y + up));

        let chart = Chart::new(drawing, keys, x, y);
        let rect = chart.frame.rect;
        if self.level() == 0 {
            let (x, y) = rect.centre();
            chart.drawing.label(
                "Once the node is out,",
                (x, y - 9.0),
                Align::Centre,
                palette.muted,
            );
            chart.drawing.label("answers appear here.", (x, y + 9.0), Align::Centre, palette.muted);
        }
        let at = |resolvent: &Complex64| chart.at((resolvent.re, resolvent.im));
        let limit = at(&settled);
        let points: Vec<_> = resolvents.by_level[..self.level()].iter().map(at).collect();
        // A sampled resolvent that lies outside the chart is drawn on its border.
        let sampled = self.sampled.as_deref().unwrap_or_default();
        let sampled: Vec<_> = sampled.iter().map(|resolvent| rect.clamp(at(resolvent))).collect();
        chart.drawing.line(points.iter().copied(), Stroke::solid(palette.rule, 1.0));
        for (level, &point) in (1..).zip(&points) {
            let dot = Dot::rimmed(4.0, resolvents.colour(chart.drawing, level), palette.paper);
            chart.drawing.dots([point], dot);
            // The name stands on the side away from d, where no line passes.
            let from_limit = distance(limit, point);
            if from_limit > 24.0 {
                let name = if level == 1 { "leaf".into() } else { level.to_string() };
                let beside = lerp(limit, point, 1.0 + 18.0 / from_limit);
                chart.drawing.tag(&name, beside, rect, palette.muted);
            }
        }
        if self.moment >= SAMPLE_APPEARS {
            chart.drawing.dots(sampled, ring);
        }
        if self.level() == LEVELS && (resolvents.by_level[LEVELS - 1] - settled).norm() < 0.2 * half
        {
            let (text, colour) = (format!("𝑑 = {}", format_complex(settled)), palette.series[0]);
            chart.drawing.line([limit, (limit.0, rect.bottom - 20.0)], Stroke::dashed(colour, 1.0));
            chart.drawing.tag(&text, (limit.0, rect.bottom), rect, colour);
        }
        chart.finish()
    }
}

/// Draws a link with an arrowhead, if there is room, from its outer end toward its inner one.
fn draw_inward_link(drawing: &mut Drawing, [inner, outer]: [Point; 2], colour: Colour) {
    drawing.line([inner, outer], Stroke::solid(colour, 1.2));
    if distance(inner, outer) > 22.0 {
        drawing.polygons(vec![arrowhead(outer, lerp(outer, inner, 0.5), 5.5)], colour, None);
    }
}
