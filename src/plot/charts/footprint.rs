//! Where eigenvectors live: each node's share, in a strip for each vector.

use super::chart::{Chart, Scale};
use crate::{
    plot::{
        Align, Drawing, Frame, Stroke,
        axes::legend::ROW_HEIGHT,
        drawing::{
            palette::ColourMap,
            text::{format_complex, format_node_name, format_two_digits},
        },
    },
    solve::eigen::localisation::Footprint,
};

fn format_node_count(nodes: f64) -> String {
    if nodes < 10.0 { format_two_digits(nodes) } else { format!("{nodes:.0}") }
}

/// `footprints` holds either the picked eigenvector, or the most and the least spread out.
pub(in crate::plot) fn draw(
    footprints: &[Footprint],
    names: &[String],
    drawing: &mut Drawing,
) -> Frame {
    let n = footprints.first().map_or(1, |footprint| footprint.shares.len()) as f64;
    let strips = footprints.len().max(1) as f64;
    let ink = drawing.palette.ink;
    let colours = ColourMap::of_node_counts(n, drawing.sheet.dark);
    let x = Scale::integer("node 𝑖", (0.5, n + 0.5));
    let y = Scale::without_ticks("relative share 𝑤", (0.0, strips));

    let chart = Chart::new(drawing, &[], x, y);
    let rect = chart.frame.rect;
    let height = rect.height() / strips;
    for (strip, footprint) in (0..).zip(footprints) {
        let top = rect.top + f64::from(strip) * height;
        let bottom = top + height;
        let tallest_bar = (height - ROW_HEIGHT - 6.0).max(4.0);
        let largest = footprint.shares.iter().copied().fold(0.0, f64::max);
        let mut outline = vec![(rect.left, bottom)];
        for (node, share) in (1..).zip(footprint.shares.iter()) {
            let y = bottom - tallest_bar * share / largest;
            outline.extend([-0.5, 0.5].map(|side| (chart.at((f64::from(node) + side, 0.0)).0, y)));
        }
        outline.push((rect.right, bottom));
        let colour = colours.colour(footprint.nodes.log10());
        chart.drawing.polygons(vec![outline], colour.faded(0.55), Some(Stroke::solid(colour, 1.0)));
        let (value, count) =
            (format_complex(footprint.eigenvalue), format_node_count(footprint.nodes));
        let kind = match (footprints.len(), strip) {
            (1, _) => "picked",
            (_, 0) => "widest",
            _ => "narrowest",
        };
        let unit = if count == "1" { "node" } else { "nodes" };
        let title = format!("{kind}: {count} {unit}, 𝜆 = {value}");
        chart.drawing.label(
            title,
            (rect.left + 6.0, top + 2.0 + ROW_HEIGHT / 2.0),
            Align::Left,
            ink,
        );
        let heaviest = footprint.shares.iter().position(|&share| share == largest);
        if let Some((node, name)) = heaviest.and_then(|node| Some((node, names.get(node)?))) {
            let (name, x) = (format_node_name(name), chart.at((node as f64 + 1.0, 0.0)).0);
            let (x, side) =
                if x < rect.centre().0 { (x + 5.0, Align::Left) } else { (x - 5.0, Align::Right) };
            chart.drawing.label(name, (x, bottom - tallest_bar + 6.0), side, ink);
        }
    }
    chart.finish()
}
