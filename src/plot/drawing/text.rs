//! Text in figures: its size, and how numbers are written.

use num_complex::Complex64;

pub(crate) const FONT_SIZE: f64 = 13.0;

/// Estimates a text's width in points. Measuring it would force a layout of the page, and cannot be
/// done for SVG.
pub(crate) fn text_width(text: &str) -> f64 {
    let ems =
        |character| if " .,:;ijlrtf()|₊₋₀₁₂".contains(character) { 0.29 } else { 0.53 };
    FONT_SIZE * text.chars().map(ems).sum::<f64>()
}

pub(crate) fn format_power_of_ten(power: i32) -> String {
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

/// Formats a number to three significant digits, for labels inside a figure.
pub(crate) fn format_number(value: f64) -> String {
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

/// Formats a complex number to three significant digits in each part. A part that is small enough
/// to be the other's rounding error is left out.
pub(crate) fn format_complex(value: Complex64) -> String {
    let is_seen = |part: f64| part.abs() > 1e-9 * value.norm();
    let imaginary = match format_number(value.im.abs()) {
        one if one == "1" => "i".into(),
        digits => digits + "i",
    };
    match (is_seen(value.re), is_seen(value.im), value.im < 0.0) {
        (_, false, _) => format_number(value.re),
        (false, _, is_below) => format!("{}{imaginary}", if is_below { "−" } else { "" }),
        (_, _, is_below) => {
            format!("{}{}{imaginary}", format_number(value.re), if is_below { "−" } else { "+" })
        }
    }
}

pub(crate) fn format_two_digits(value: f64) -> String {
    format_number(format!("{value:.1e}").parse().unwrap_or(value))
}

/// Formats the number 10^`exponent`, even if it is too large or too small for an `f64`.
pub(crate) fn format_from_exponent(exponent: f64) -> String {
    if !exponent.is_finite() || (-2.0..3.0).contains(&exponent) {
        return format_two_digits(10f64.powf(exponent));
    }
    let power = (exponent - 0.95f64.log10()).floor();
    match 10f64.powf(exponent - power).round() {
        1.0 => format_power_of_ten(power as i32),
        digit => format!("{digit} × {}", format_power_of_ten(power as i32)),
    }
}

/// Puts a node's name on one line, and truncates it to fit in a figure.
pub(crate) fn format_node_name(name: &str) -> String {
    const MAX_CHARACTERS: usize = 18;
    let name = crate::export::one_line(name);
    if name.chars().count() <= MAX_CHARACTERS {
        return name;
    }
    name.chars().take(MAX_CHARACTERS - 1).chain(['…']).collect()
}
