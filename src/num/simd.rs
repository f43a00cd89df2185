//! The choice of vector instructions, made once at run time.

use std::sync::OnceLock;

use pulp::Arch;

/// The widest kernel that the processor has, unless `BEZOUT_KERNEL` names a narrower one.
pub(crate) fn kernel() -> Arch {
    static CHOSEN: OnceLock<Arch> = OnceLock::new();
    *CHOSEN.get_or_init(|| {
        let wanted = std::env::var("BEZOUT_KERNEL").unwrap_or_default();
        available().into_iter().find(|(name, _)| *name == wanted).map_or_else(Arch::new, |(_, arch)| arch)
    })
}

/// The kernels that this processor can run, by name.
pub(crate) fn available() -> Vec<(&'static str, Arch)> {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    let avx2 = pulp::x86::V3::try_new().map(|simd| ("avx2", Arch::V3(simd)));
    #[cfg(not(any(target_arch = "x86", target_arch = "x86_64")))]
    let avx2 = None;
    [("scalar", Arch::Scalar), ("widest", Arch::new())].into_iter().chain(avx2).collect()
}

/// Whether the kernel multiplies whole words, and not only their halves.
#[inline]
pub(crate) fn has_word_products(arch: Arch) -> bool {
    match arch {
        #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
        Arch::V4(_) => true,
        _ => false,
    }
}

/// The bound makes a closure `FnOnce` alone. An `FnMut` is called through a shim, which may stay out of
/// line and so miss the vector instructions.
#[inline(always)]
pub(crate) fn run<T>(arch: Arch, body: impl FnOnce() -> T) -> T {
    arch.dispatch(body)
}

/// Compiles `$body` once for each kernel and runs the one that `$arch` names, letting its loops vectorise.
macro_rules! vectorized {
    ($arch:expr, $body:expr) => {
        $crate::num::simd::run(
            $arch,
            #[inline(always)]
            || $body,
        )
    };
}
pub(crate) use vectorized;
