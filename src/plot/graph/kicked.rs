//! A network at one moment after a kick (an initial disturbance), beside the chart of its whole
//! motion.

use num_complex::Complex64;
use serde::Deserialize;
use tsify::Tsify;

use super::{
    Network, SmallGraph,
    layout::room_below,
    node_values::{NodeValues, sign_keys},
};
use crate::{
    packed::Packed,
    plot::{Drawing, Frame, axes::legend::draw_legend, charts::motion::MotionChart},
};

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) enum KickedGraph {
    Small(SmallGraph),
    /// A network, and the names of its first nodes.
    Network(Network, Vec<String>),
}

#[derive(Deserialize, Tsify)]
pub(crate) struct Kicked {
    graph: KickedGraph,
    /// The state x divided by its norm, at the chart's present moment.
    shape: Packed<[f32; 2]>,
    chart: MotionChart,
}

impl Kicked {
    /// Returns the chart's frame.
    pub(in crate::plot) fn draw(&self, drawing: &mut Drawing) -> Frame {
        let [graph, chart] = drawing.sheet.rect().split(0.42);
        drawing.panel(graph, |drawing| self.draw_graph(drawing));
        drawing.panel(chart, |drawing| self.chart.draw(drawing))
    }

    fn draw_graph(&self, drawing: &mut Drawing) -> Frame {
        // The exponent is capped, since every disc has reached its full size long before 10³⁰.
        let length = 10f64.powf(self.chart.present().1.min(30.0));
        let part = |&[re, im]: &[f32; 2]| Complex64::new(re.into(), im.into()) * length;
        let values = NodeValues::Disturbance(self.shape.iter().map(part).collect());
        let mut keys: Vec<_> = sign_keys(drawing, ["above rest", "below"]).into();
        match &self.graph {
            KickedGraph::Small(graph) => {
                let top = draw_legend(drawing, &keys);
                graph.draw_within(drawing, room_below(drawing, top), &values)
            }
            KickedGraph::Network(network, names) => {
                keys.push(network.key(drawing));
                let top = draw_legend(drawing, &keys);
                network.draw(drawing, room_below(drawing, top).grown(-4.0), &values, names)
            }
        }
    }
}
