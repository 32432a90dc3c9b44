//! The numbers that front ends need where they repeat a common path, so that it can be inlined.

use mxg::sample::internal::{MIX_MULTIPLIERS, MIX_SHIFTS, MIX_STEP, layer_factors};
use mxg::{PHILOX_MULTIPLIERS, PHILOX_ROUNDS, PHILOX_STEPS};

/// Each has its name. The slots of a ziggurat that have a layer come first.
pub fn constants() -> [(&'static str, u64); 14] {
    let layers = |normal| {
        layer_factors(normal)
            .iter()
            .take_while(|&&bits| bits != f64::NAN.to_bits())
            .count() as u64
    };
    [
        ("ziggurat_slots", layer_factors(true).len() as u64),
        ("normal_layers", layers(true)),
        ("exponential_layers", layers(false)),
        ("mix_step", MIX_STEP),
        ("mix_multiplier_0", MIX_MULTIPLIERS[0]),
        ("mix_multiplier_1", MIX_MULTIPLIERS[1]),
        ("mix_shift_0", MIX_SHIFTS[0].into()),
        ("mix_shift_1", MIX_SHIFTS[1].into()),
        ("mix_shift_2", MIX_SHIFTS[2].into()),
        ("philox_rounds", PHILOX_ROUNDS as u64),
        ("philox_multiplier_0", PHILOX_MULTIPLIERS[0].into()),
        ("philox_multiplier_1", PHILOX_MULTIPLIERS[1].into()),
        ("philox_step_0", PHILOX_STEPS[0].into()),
        ("philox_step_1", PHILOX_STEPS[1].into()),
    ]
}
