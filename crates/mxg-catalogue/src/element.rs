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
        with_type!(self, u8, |T| size_of::<T>())
    }

    /// Whether it is a double or a float.
    #[inline]
    pub fn is_real(self) -> bool {
        matches!(self, Self::F64 | Self::F32)
    }

    /// The least and the greatest of an integer type.
    #[inline]
    pub fn range(self) -> (i128, i128) {
        match self {
            Self::Bool => (0, 1),
            _ => with_type!(self, u8, |T| (T::MIN as i128, T::MAX as i128)),
        }
    }
}
