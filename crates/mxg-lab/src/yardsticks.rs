//! The generators that the paper compares with: Mersenne Twisters (Matsumoto and Nishimura) and
//! WELLs (Panneton, L'Ecuyer and Matsumoto).

use crate::{LinearGenerator, Model};

macro_rules! twister {
    ($name:ident: $word:ty, p = $p:literal, m = $m:literal, a = $a:literal,
     [$u:literal, $d:expr, $s:literal, $b:literal, $t:literal, $c:literal, $l:literal]) => {
        struct $name;

        impl LinearGenerator for $name {
            type Word = $word;

            #[inline]
            fn state_bits(&self) -> usize {
                $p
            }

            #[inline]
            fn step(&self, x: &mut [$word]) -> $word {
                let n = x.len() - 1;
                let low = (1 << (n * <$word>::BITS as usize - $p)) - 1;
                let joined = x[0] & !low | x[1] & low;
                x[n] = x[$m] ^ joined >> 1 ^ (joined & 1).wrapping_neg() & $a;
                x[n]
            }

            #[inline]
            fn temper(&self, mut y: $word, _: &[$word]) -> $word {
                y ^= y >> $u & $d;
                y ^= y << $s & $b;
                y ^= y << $t & $c;
                y ^ y >> $l
            }
        }
    };
}

twister!(Mt11213A: u32, p = 11213, m = 175, a = 0xe4bd_75f5,
    [11, u32::MAX, 7, 0x655e_5280, 15, 0xffd5_8000, 17]);
twister!(Mt19937: u32, p = 19937, m = 397, a = 0x9908_b0df,
    [11, u32::MAX, 7, 0x9d2c_5680, 15, 0xefc6_0000, 18]);
twister!(Mt19937_64: u64, p = 19937, m = 156, a = 0xb502_6f5a_a966_19e9,
    [29, 0x5555_5555_5555_5555, 17, 0x71d6_7fff_eda6_0000, 37, 0xfff7_eee0_0000_0000, 43]);

/// Harase's maximally equidistributed tempering of MT19937 (2014).
struct Memt19937;

impl LinearGenerator for Memt19937 {
    type Word = u32;

    #[inline]
    fn state_bits(&self) -> usize {
        Mt19937.state_bits()
    }

    #[inline]
    fn step(&self, x: &mut [u32]) -> u32 {
        Mt19937.step(x)
    }

    /// The state starts at x[k+1].
    #[inline]
    fn temper(&self, y: u32, state: &[u32]) -> u32 {
        let z = y ^ state[150] & 0xb219_beab;
        let z = z ^ z << 8;
        z ^ z << 14 ^ state[35] & 0x56bd_e52a
    }
}

/// WELL19937 or WELL44497; the variants c and b are the tempered ones.
struct Well<const P: usize, const TEMPERED: bool>;

impl<const P: usize, const TEMPERED: bool> LinearGenerator for Well<P, TEMPERED> {
    type Word = u32;

    #[inline]
    fn state_bits(&self) -> usize {
        P
    }

    #[inline]
    fn step(&self, x: &mut [u32]) -> u32 {
        let n = x.len() - 1;
        let low = (1 << (32 * n - P)) - 1;
        // WELL counts its words from the newest.
        let v = |i: usize| x[n - 1 - i];
        let (left, right) = (|v: u32, s: u32| v ^ v << s, |v: u32, s: u32| v ^ v >> s);
        let z0 = x[0] & !low | x[1] & low;
        let (z1, z2, mixed);
        if P == 19937 {
            z1 = left(v(0), 25) ^ right(v(70), 27);
            z2 = v(179) >> 9 ^ right(v(449), 1);
            mixed = left(z1, 9) ^ left(z2, 21) ^ right(z1 ^ z2, 21);
        } else {
            z1 = left(v(0), 24) ^ right(v(23), 30);
            z2 = left(v(481), 10) ^ v(229) << 26;
            let twisted =
                z2.rotate_left(9) & 0xfbff_ffff ^ (z2 >> 17 & 1).wrapping_neg() & 0xb729_fcec;
            mixed = right(z1, 20) ^ twisted ^ z1 ^ z2;
        }
        (x[n - 1], x[n]) = (z1 ^ z2, z0 ^ mixed);
        x[n]
    }

    #[inline]
    fn temper(&self, y: u32, _: &[u32]) -> u32 {
        let (b, c) = match (P, TEMPERED) {
            (_, false) => (0, 0),
            (19937, _) => (0xe46e_1700, 0x9b86_8000),
            _ => (0x93dd_1400, 0xfa11_8000),
        };
        let y = y ^ y << 7 & b;
        y ^ y << 15 & c
    }
}

impl Model {
    /// MT11213A, MT19937, MT19937-64, WELL19937a and c, WELL44497a and b, and memt19937-II.
    pub fn yardsticks() -> Vec<Self> {
        vec![
            Self::new("mt11213a", Mt11213A),
            Self::new("mt19937", Mt19937),
            Self::new("mt19937-64", Mt19937_64),
            Self::new("well19937a", Well::<19937, false>),
            Self::new("well19937c", Well::<19937, true>),
            Self::new("well44497a", Well::<44497, false>),
            Self::new("well44497b", Well::<44497, true>),
            Self::new("memt19937-II", Memt19937),
        ]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::linear::Runner;

    #[test]
    fn memt_is_maximally_equidistributed() {
        let analysis = "MEMT19937-ii".parse::<Model>().unwrap().analyze();
        let gaps = serde_json::to_value(analysis).unwrap()["word"].take();
        assert!(gaps["tempered"] == 0 && gaps["untempered"] != 0, "{gaps}");
    }

    #[test]
    fn twisters_continue_the_output_of_rand_mt() {
        let mut runner = Runner::scrambled(&Mt19937);
        let seen: Vec<u32> = (0..624).map(|_| runner.next(true)).collect();
        let mut peer = rand_mt::Mt::recover(seen).unwrap();
        assert!((0..3000).all(|_| runner.next(true) == peer.next_u32()));

        let mut runner = Runner::scrambled(&Mt19937_64);
        let seen: Vec<u64> = (0..312).map(|_| runner.next(true)).collect();
        let mut peer = rand_mt::Mt64::recover(seen).unwrap();
        assert!((0..3000).all(|_| runner.next(true) == peer.next_u64()));
    }
}
