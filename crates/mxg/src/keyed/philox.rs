//! Philox4x32-10 (Salmon, Moraes, Dror and Shaw, "Parallel random numbers: as easy as 1, 2, 3",
//! 2011), for one counter or a vector of them.

/// Those of words 0 and 2 of the counter.
pub const MULTIPLIERS: [u32; 2] = [0xd251_1f53, 0xcd9e_8d57];
/// What each round adds to the halves of the key.
pub const STEPS: [u32; 2] = [0x9e37_79b9, 0xbb67_ae85];
/// The rounds of a block.
pub const ROUNDS: usize = 10;

/// Lanes of 64 bits. A word of Philox is the low half of a lane; the high half may hold anything.
pub(super) trait Lanes: Copy {
    /// As many lanes as these, each with this word.
    fn like(self, word: u64) -> Self;
    fn xor(self, other: Self) -> Self;
    fn add(self, other: Self) -> Self;
    /// The product of the low halves.
    fn times(self, other: Self) -> Self;
    fn high(self) -> Self;
    /// The low half of `self`, below that of `high`.
    fn join(self, high: Self) -> Self;
}

impl Lanes for u64 {
    #[inline(always)]
    fn like(self, word: u64) -> Self {
        word
    }
    #[inline(always)]
    fn xor(self, other: Self) -> Self {
        self ^ other
    }
    #[inline(always)]
    fn add(self, other: Self) -> Self {
        self.wrapping_add(other)
    }
    #[inline(always)]
    fn times(self, other: Self) -> Self {
        (self & 0xffff_ffff) * (other & 0xffff_ffff)
    }
    #[inline(always)]
    fn high(self) -> Self {
        self >> 32
    }
    #[inline(always)]
    fn join(self, high: Self) -> Self {
        self & 0xffff_ffff | high << 32
    }
}

/// The key of a block, and the halves of its counter.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(C)]
pub(super) struct Input<L = u64> {
    pub(super) key: L,
    pub(super) low: L,
    pub(super) high: L,
}

/// The halves of each block. Several at a time hide the latency of the products.
#[cfg_attr(optimised, inline(always))]
pub(super) fn blocks<L: Lanes, const N: usize>(inputs: [Input<L>; N]) -> [[L; 2]; N] {
    let any = inputs[0].key;
    let (mut words, mut keys, mut halves) = ([[any; 4]; N], [[any; 2]; N], [[any; 2]; N]);
    for (i, Input { key, low, high }) in inputs.into_iter().enumerate() {
        (words[i], keys[i]) = ([low, low.high(), high, high.high()], [key, key.high()]);
    }
    // The compiler does not unroll a loop this long by itself, and only then does it hoist what the
    // lanes of a caller's loop share.
    macro_rules! rounds {
        ($($round:literal)+) => {
            const { assert!([$($round),+].len() == ROUNDS) };
            $(for (words, keys) in words.iter_mut().zip(keys) {
                *words = round(*words, keys, $round);
            })+
        };
    }
    rounds!(0 1 2 3 4 5 6 7 8 9);
    for (halves, [a, b, c, d]) in halves.iter_mut().zip(words) {
        *halves = [a.join(b), c.join(d)];
    }
    halves
}

#[cfg_attr(optimised, inline(always))]
fn round<L: Lanes>([a, b, c, d]: [L; 4], keys: [L; 2], number: u64) -> [L; 4] {
    let (left, right) = (
        a.times(a.like(MULTIPLIERS[0].into())),
        c.times(a.like(MULTIPLIERS[1].into())),
    );
    let first = keys[0].add(a.like(number * u64::from(STEPS[0])));
    let second = keys[1].add(a.like(number * u64::from(STEPS[1])));
    [
        right.high().xor(b.xor(first)),
        right,
        left.high().xor(d.xor(second)),
        left,
    ]
}

impl Input {
    /// The block whose counter is so much further. The low half never carries.
    #[inline(always)]
    pub(super) fn block(self, further: u64) -> [u64; 2] {
        let low = self.low.wrapping_add(further);
        blocks([Self { low, ..self }])[0]
    }

    /// The key and counter of the address that has this word as a further part.
    #[inline(always)]
    pub(super) fn child([first, second]: [u64; 2], word: u64) -> Self {
        Self {
            key: first,
            low: second >> 1,
            high: word,
        }
    }
}
