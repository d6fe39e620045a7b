//! Text in figures: its size, and how numbers are written.

pub(crate) const FONT_SIZE: f64 = 13.0;

/// An estimate: measuring would force a layout of the page, and cannot be done for SVG.
pub(crate) fn text_width(text: &str) -> f64 {
    let ems =
        |character| if " .,:;ijlrtf()|₊₋₀₁₂".contains(character) { 0.29 } else { 0.53 };
    FONT_SIZE * text.chars().map(ems).sum::<f64>()
}

pub(crate) fn power_of_ten(power: i32) -> String {
    let raised = |character: char| {
        character
            .to_digit(10)
            .and_then(|digit| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit as usize))
            .unwrap_or('⁻')
    };
    match power {
        0 => "1".into(),
        1 => "10".into(),
        _ => "10".chars().chain(power.to_string().chars().map(raised)).collect(),
    }
}

/// Three significant digits, for labels inside a figure.
pub(crate) fn brief(value: f64) -> String {
    let scientific = format!("{value:.2e}");
    let text = match scientific.parse::<f64>() {
        Ok(rounded) if rounded == 0.0 || (1e-3..1e6).contains(&rounded.abs()) => {
            (rounded + 0.0).to_string()
        }
        Ok(rounded) => format!("{rounded:e}"),
        Err(_) => scientific,
    };
    text.replace('-', "−")
}
