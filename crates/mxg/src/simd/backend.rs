//! The instruction sets, and which of them this processor has.

use core::fmt;

/// An instruction set. All give identical values.
///
/// A new generator uses the one that the environment variable `MXG_BACKEND` names, or else the
/// best that the processor has. Without the `std` feature the choice is made at compile time.
///
/// ```
/// use mxg::{Backend, Mxg, rand_core::SeedableRng};
///
/// let rng = Mxg::seed_from_u64(1).with_backend(Backend::Portable)?;
/// assert_eq!(rng.backend().to_string(), "portable");
/// # Ok::<(), mxg::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Backend {
    /// Plain Rust, for any processor.
    Portable,
    /// 128-bit vectors on x86-64.
    Sse2,
    /// 256-bit vectors, with FMA and BMI2.
    Avx2,
    /// 512-bit vectors: AVX-512 F, DQ, BW and VL.
    Avx512,
    /// 128-bit vectors on aarch64.
    Neon,
}

/// Indexed by discriminant. Within an architecture, the slowest is first.
pub(crate) const BACKENDS: [(Backend, &str); 5] = [
    (Backend::Portable, "portable"),
    (Backend::Sse2, "sse2"),
    (Backend::Avx2, "avx2"),
    (Backend::Avx512, "avx512"),
    (Backend::Neon, "neon"),
];

macro_rules! x86_has {
    ($($feature:tt),+) => {{
        #[cfg(all(x86_vectors, feature = "std"))]
        let present = $(std::arch::is_x86_feature_detected!($feature))&&+;
        #[cfg(not(all(x86_vectors, feature = "std")))]
        let present = cfg!(all(x86_vectors, $(target_feature = $feature),+));
        present
    }};
}

impl Backend {
    /// The back ends that this processor has, slowest first.
    pub fn available() -> impl Iterator<Item = Self> {
        BACKENDS
            .into_iter()
            .map(|(backend, _)| backend)
            .filter(|backend| backend.is_present())
    }

    pub(crate) fn best() -> Self {
        Self::available().last().unwrap_or(Self::Portable)
    }

    #[inline]
    pub(crate) fn is_present(self) -> bool {
        match self {
            Self::Portable => true,
            // The emulator that tests AVX-512 has no room for the code of these.
            Self::Sse2 | Self::Avx2 if cfg!(mxg_bare) => false,
            Self::Sse2 => x86_has!("sse2"),
            Self::Avx2 => x86_has!("avx2", "fma", "bmi2"),
            Self::Avx512 => x86_has!(
                "avx512f", "avx512dq", "avx512bw", "avx512vl", "avx2", "fma", "bmi2"
            ),
            Self::Neon => cfg!(neon_vectors),
        }
    }
}

impl fmt::Display for Backend {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(BACKENDS[*self as usize].1)
    }
}
