//! Sets the caller's floating-point mode aside, on x86-64 and aarch64.

/// Does work with rounding to nearest, subnormal numbers and no traps. Afterwards the mode and the
/// flags are as before, except that "inexact" may be set.
#[inline(always)]
pub fn in_default_mode<T>(work: impl FnOnce() -> T) -> T {
    /// The compiler may move arithmetic past a change of mode, but not out of a call.
    #[inline(never)]
    fn apart<T>(work: &mut Option<impl FnOnce() -> T>) -> Option<T> {
        work.take().map(|work| work())
    }
    let (_restore, mut work) = (Restore::new(), Some(work));
    // Hidden from the optimiser, the call cannot be taken for a pure one and be moved itself.
    match apart(core::hint::black_box(&mut work)) {
        Some(result) => result,
        None => unreachable!(),
    }
}

/// 1/x, whatever the caller's mode.
#[inline]
pub fn reciprocal(x: f64) -> f64 {
    let inverse = move || 1.0 / core::hint::black_box(x);
    if crate::tame::FLOAT.holds(x.to_bits()) && rounds_to_nearest() {
        inverse()
    } else {
        in_default_mode(inverse)
    }
}

/// Whether arithmetic rounds to nearest. Trying it is far quicker than reading the mode.
#[inline(always)]
pub fn rounds_to_nearest() -> bool {
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    {
        let rounded: u64;
        // SAFETY: it converts two floats in a register. Only that mode rounds 3/4 to 1 and 1/4 to 0.
        unsafe {
            core::arch::asm!(
                "cvtps2dq {pair}, {pair}",
                "movq {rounded}, {pair}",
                pair = inout(xmm_reg) f64::from_bits(0x3e80_0000_3f40_0000) => _,
                rounded = out(reg) rounded,
                options(nomem, nostack, preserves_flags),
            );
        }
        rounded == 1
    }
    // Elsewhere the mode is quick to read, or cannot be set.
    #[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
    false
}

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod register {
    use core::arch::asm;

    /// MXCSR, which holds the mode and the flags.
    pub(super) struct Restore(u32);

    const FLAGS: u32 = 0x3f;
    const INEXACT: u32 = 0x20;
    const DEFAULT: u32 = 0x1f80;

    #[inline(always)]
    fn read() -> u32 {
        let mut value = 0;
        // SAFETY: it writes these four bytes.
        unsafe { asm!("stmxcsr [{}]", in(reg) &raw mut value, options(nostack, preserves_flags)) };
        value
    }

    #[inline(always)]
    fn write(value: u32) {
        // SAFETY: the value is the mode that Rust assumes, or the one that the caller had.
        unsafe { asm!("ldmxcsr [{}]", in(reg) &raw const value, options(nostack)) };
    }

    impl Restore {
        #[inline(always)]
        pub(super) fn new() -> Self {
            let saved = read();
            if saved & !FLAGS != DEFAULT {
                write(DEFAULT);
            }
            Self(saved)
        }
    }

    impl Drop for Restore {
        #[inline(always)]
        fn drop(&mut self) {
            if (read() ^ self.0) & !INEXACT != 0 {
                write(self.0);
            }
        }
    }
}

#[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
mod register {
    use core::arch::asm;

    /// FPCR, which is 0 by default, and FPSR.
    pub(super) struct Restore(u64, u64);

    impl Restore {
        #[inline(always)]
        pub(super) fn new() -> Self {
            let (mode, flags): (u64, u64);
            // SAFETY: it reads two registers, and sets the mode that Rust assumes.
            unsafe {
                asm!("mrs {}, fpcr", "mrs {}, fpsr", out(reg) mode, out(reg) flags, options(nostack));
                if mode != 0 {
                    asm!("msr fpcr, xzr", options(nostack));
                }
            }
            Self(mode, flags)
        }
    }

    impl Drop for Restore {
        #[inline(always)]
        fn drop(&mut self) {
            // SAFETY: these are the values that the caller had.
            unsafe {
                asm!("msr fpsr, {}", in(reg) self.1, options(nostack));
                if self.0 != 0 {
                    asm!("msr fpcr, {}", in(reg) self.0, options(nostack));
                }
            }
        }
    }
}

#[cfg(not(any(
    all(target_arch = "x86_64", target_feature = "sse2"),
    all(target_arch = "aarch64", target_feature = "neon")
)))]
mod register {
    pub(super) struct Restore;

    impl Restore {
        pub(super) fn new() -> Self {
            Self
        }
    }
}

use register::Restore;
