//! Thresholds that `BEZOUT_TUNING=NAME=FACTOR,…` scales, so that a benchmark can try them without a build.

/// The factor asked for a threshold, as a power of two from 1/4 to 4. Each method works in that range.
pub(super) fn factor(name: &str) -> f64 {
    let asked = std::env::var("BEZOUT_TUNING").unwrap_or_default();
    let mut pairs = asked.split(',').filter_map(|pair| pair.split_once('='));
    let factor =
        pairs.find(|pair| pair.0 == name || pair.0 == "*").and_then(|pair| pair.1.parse::<f64>().ok());
    factor.filter(|&factor| factor > 0.0).map_or(1.0, |factor| factor.log2().round().clamp(-2.0, 2.0).exp2())
}

macro_rules! tuned {
    ($($(#[$doc:meta])* static $name:ident: $type:ty = $value:expr;)*) => {$(
        $(#[$doc])*
        pub(crate) static $name: std::sync::LazyLock<$type> = std::sync::LazyLock::new(|| {
            let value: $type = $value;
            (value as f64 * $crate::num::tuning::factor(stringify!($name))).ceil() as $type
        });
    )*};
}
pub(super) use tuned;
