//! Text in figures: its size, and how numbers are written.

use num_complex::Complex64;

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

/// The same for a complex number, with no part that is only the other's rounding.
pub(crate) fn brief_complex(value: Complex64) -> String {
    let is_seen = |part: f64| part.abs() > 1e-9 * value.norm();
    let imaginary = match brief(value.im.abs()) {
        one if one == "1" => "i".into(),
        digits => digits + "i",
    };
    match (is_seen(value.re), is_seen(value.im), value.im < 0.0) {
        (_, false, _) => brief(value.re),
        (false, _, is_below) => format!("{}{imaginary}", if is_below { "−" } else { "" }),
        (_, _, is_below) => {
            format!("{}{}{imaginary}", brief(value.re), if is_below { "−" } else { "+" })
        }
    }
}

/// Two significant digits.
pub(crate) fn rough(value: f64) -> String {
    brief(format!("{value:.1e}").parse().unwrap_or(value))
}

/// A factor of any size, from its decimal exponent.
pub(crate) fn brief_power(exponent: f64) -> String {
    if !exponent.is_finite() || (-2.0..3.0).contains(&exponent) {
        return rough(10f64.powf(exponent));
    }
    let power = (exponent - 0.95f64.log10()).floor();
    match 10f64.powf(exponent - power).round() {
        1.0 => power_of_ten(power as i32),
        digit => format!("{digit} × {}", power_of_ten(power as i32)),
    }
}

/// A node's name, on one line and short enough for a figure.
pub(crate) fn shortened(name: &str) -> String {
    const MAX_CHARACTERS: usize = 18;
    let name = crate::export::one_line(name);
    if name.chars().count() <= MAX_CHARACTERS {
        return name;
    }
    name.chars().take(MAX_CHARACTERS - 1).chain(['…']).collect()
}
