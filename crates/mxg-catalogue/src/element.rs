//! The types of number that arrays hold.

use crate::parameter::ValueType;

/// The type of an array's elements, in the machine's byte order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Element {
    F64,
    F32,
    I64,
    U64,
    I32,
    U32,
    I16,
    U16,
    I8,
    U8,
    Bool,
}

/// Evaluates an expression with `$T` as the element's type, and `$bool` as that of a truth value.
#[macro_export]
macro_rules! with_type {
    ($element:expr, $bool:ty, |$T:ident| $work:expr) => {
        $crate::with_type!($element, $T, $work; F64 f64, F32 f32, I64 i64, U64 u64, I32 i32, U32 u32, I16 i16, U16 u16, I8 i8, U8 u8, Bool $bool)
    };
    ($element:expr, $T:ident, $work:expr; $($variant:ident $type:ty),+) => {
        match $element {
            $($crate::Element::$variant => {
                type $T = $type;
                $work
            })+
        }
    };
}

impl Element {
    /// In the order above.
    pub const ALL: [Self; 11] = {
        use Element::*;
        [F64, F32, I64, U64, I32, U32, I16, U16, I8, U8, Bool]
    };

    /// The type in which such values are made.
    #[inline]
    pub fn of(values: ValueType) -> Self {
        match values {
            ValueType::Real => Self::F64,
            ValueType::Integer => Self::I64,
            ValueType::Bool => Self::Bool,
        }
    }

    /// Its bytes.
    #[inline]
    pub fn size(self) -> usize {
        // A match would become a jump, which a short call notices.
        [8, 4, 8, 8, 4, 4, 2, 2, 1, 1, 1u8][self as usize].into()
    }

    /// Whether it is a double or a float.
    #[inline]
    pub fn is_real(self) -> bool {
        matches!(self, Self::F64 | Self::F32)
    }

    /// The least and the greatest of an integer type.
    #[inline]
    pub fn range(self) -> (i128, i128) {
        #[allow(clippy::unnecessary_cast)]
        const RANGES: [(i64, u64); 11] = {
            let (mut ranges, mut i) = ([(0, 1); 11], 0);
            while i < Element::Bool as usize {
                ranges[i] = with_type!(Element::ALL[i], u8, |T| (T::MIN as i64, T::MAX as u64));
                i += 1;
            }
            ranges
        };
        let (least, greatest) = RANGES[self as usize];
        (least.into(), greatest.into())
    }
}
