//! Diffusion on the graphs of a race, shown as ink on their nodes. The differences from the mean
//! are magnified, so that they stay visible as they decay.

use serde::Deserialize;
use tsify::Tsify;

use super::{
    Network,
    layout::square_frame,
    node_values::{NodeValues, sign_keys, signed_dot},
};
use crate::{
    packed::Packed,
    plot::{
        Drawing, Frame, Point, Rect, Sheet,
        axes::legend::{Key, ROW_HEIGHT, draw_legend},
        drawing::text::format_from_exponent,
    },
};

/// Full colour is this many times the root mean square excess, on the graph that is least even.
const FULL_COLOUR: f64 = 2.0;
/// The length of all the keys in one row, with the longest magnification, in points.
const LEGEND_LENGTH: f64 = 480.0;

#[derive(Deserialize, Tsify)]
pub(crate) struct Ink {
    graphs: Vec<InkedGraph>,
}

#[derive(Deserialize, Tsify)]
pub(crate) struct InkedGraph {
    label: String,
    /// The index of the pin, which is absent for the live settings.
    #[tsify(optional)]
    pin: Option<usize>,
    network: Network,
    /// The amount of ink on each node, less the mean.
    excess: Packed<f32>,
}

impl InkedGraph {
    fn unevenness(&self) -> f64 {
        self.excess.iter().map(|&part| f64::from(part).powi(2)).sum::<f64>().sqrt()
    }

    fn nodes(&self) -> f64 {
        self.excess.len() as f64
    }
}

impl Ink {
    pub(in crate::plot) fn draw(&self, drawing: &mut Drawing) -> Frame {
        let unevenness = || self.graphs.iter().map(InkedGraph::unevenness);
        let (least, most) =
            (unevenness().fold(f64::MAX, f64::min), unevenness().fold(1e-300, f64::max));
        // Unmagnified, full colour is the mean itself. All the graphs share one scale.
        let fewest = self.graphs.iter().map(InkedGraph::nodes).fold(f64::MAX, f64::min);
        let full = (FULL_COLOUR * most).min(fewest.sqrt().recip());
        let gain = -(full * fewest.sqrt()).log10();
        let even = Key::dot(signed_dot(drawing, 4.5, 0.0), "even");
        let [more, less] = sign_keys(drawing, ["more ink", "less"]);
        let mut keys = vec![more, even, less];
        let (size, step) = self.cell(drawing);
        if let [first, _, ..] = &self.graphs[..] {
            let part =
                Drawing::new(Sheet { width: size.width(), height: size.height(), ..drawing.sheet });
            keys.push(first.network.key(&part));
        }
        let magnified = format!("magnified {} times", format_from_exponent(gain));
        keys.extend((gain > 0.05).then(|| Key::text(magnified)));
        draw_legend(drawing, &keys);

        let mut frame = square_frame(size);
        for (place, graph) in (0..).map(f64::from).zip(&self.graphs) {
            let leads = graph.unevenness() == least && least < 0.98 * most;
            frame = drawing.panel(size.shifted((step.0 * place, step.1 * place)), |drawing| {
                self.draw_graph(drawing, graph, full, leads)
            });
        }
        frame
    }

    /// Returns the rectangle of the first graph, and the step from each graph to the next.
    fn cell(&self, drawing: &Drawing) -> (Rect, Point) {
        // Room is always kept for the magnification's key, so that the graphs do not move when it
        // appears.
        let rows = (LEGEND_LENGTH / drawing.sheet.width).ceil().min(3.0);
        let whole = Rect { top: 6.0 + rows * ROW_HEIGHT, ..drawing.sheet.rect() };
        let count = self.graphs.len() as f64;
        if whole.width() >= whole.height() {
            let across = whole.width() / count;
            (Rect { right: across, ..whole }, (across, 0.0))
        } else {
            let down = whole.height() / count;
            (Rect { bottom: whole.top + down, ..whole }, (0.0, down))
        }
    }

    fn draw_graph(
        &self,
        drawing: &mut Drawing,
        graph: &InkedGraph,
        full: f64,
        leads: bool,
    ) -> Frame {
        let stroke = drawing.pin_stroke(graph.pin);
        let is_cramped = drawing.sheet.width < 130.0;
        let key = match self.graphs.len() {
            1 => graph.network.key(drawing),
            _ if is_cramped => Key::text(graph.label.split(':').next().unwrap_or_default()),
            _ => Key::line(stroke, &graph.label),
        };
        let sheet = drawing.sheet.rect();
        let line = sheet.top + ROW_HEIGHT / 2.0 + 2.0;
        key.draw(drawing, (((sheet.right - key.width(&drawing.sheet)) / 2.0).max(0.0), line));
        let scale = graph.nodes().sqrt() / full;
        let values =
            NodeValues::Ink(graph.excess.iter().map(|&part| f64::from(part) * scale).collect());
        let room = Rect { top: sheet.top + ROW_HEIGHT + 2.0, ..sheet }.grown(-9.0);
        let frame = graph.network.draw(drawing, room, &values, &[]);
        if leads {
            let corner = (room.centre().0 - 0.55 * room.height(), room.top);
            drawing.tag("leads", corner, sheet, stroke.colour);
        }
        frame
    }
}
