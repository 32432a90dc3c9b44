//! The parts of a distribution that follow from its list of parameters.

/// Declares the type of a distribution of numbers, whose file then implements `Law`.
///
/// It writes the constructor, the getters, and the traits of the standard library, of serde and of
/// rand. `require` has the rules that join parameters, and `prepared` the work that they alone
/// decide. `errors` names a function that `new` passes its errors through. `fills by` names one that
/// takes the place of `fill::fixed`, where a long fill repays a table.
macro_rules! distribution {
    (
        $(#[$doc:meta])*
        $type:ident: $name:literal $(, errors $errors:path)? $(, fills by $fill:path)?;
        parameters { $($parameter:ident: $kind:ty = $rule:expr,)+ }
        $(require { $($culprit:ident: $holds:expr => $text:literal,)+ })?
        $(prepared { $($field:ident: $field_type:ty = $value:expr,)+ })?
    ) => {
        $(#[$doc])*
        #[derive(Clone, Copy)]
        pub struct $type {
            $($parameter: $kind,)+
            $($($field: $field_type,)+)?
        }

        impl $type {
            /// Checks the parameters, and does the work that they alone decide.
            #[inline]
            pub fn new($($parameter: $kind),+) -> Result<Self, Error> {
                Self::try_from(($($parameter,)+))$(.map_err($errors))?
            }

            #[inline(always)]
            pub(crate) fn prepare($($parameter: $kind),+) -> Self {
                $($(let $field = $value;)+)?
                Self { $($parameter,)+ $($($field,)+)? }
            }

            $(
                #[doc = concat!("The parameter `", stringify!($parameter), "`.")]
                #[inline]
                pub fn $parameter(&self) -> $kind {
                    self.$parameter
                }
            )+
        }

        /// As `new`. The error is always an [`Error::Refused`], which has the value.
        impl TryFrom<($($kind,)+)> for $type {
            type Error = Error;

            #[inline(always)]
            fn try_from(($($parameter,)+): ($($kind,)+)) -> Result<Self, Error> {
                $($rule.check($name, stringify!($parameter), $parameter)?;)+
                $($(
                    let holds: bool = $holds;
                    if !holds {
                        return Err(refusal($name, stringify!($culprit), $text, $culprit));
                    }
                )+)?
                Ok(Self::prepare($($parameter),+))
            }
        }

        impl Parametric for $type {
            type Made = <Self as Law>::Output;
            const NAME: &'static str = $name;
            const DRAWS: Option<usize> = Some(<Self as Law>::DRAWS);
            const PARAMETERS: &'static [Formal] = &[$(
                Formal { name: stringify!($parameter), word_type: <$kind>::TYPE, rule: $rule.text },
            )+];
            const JOINT_RULES: &'static [(&'static str, &'static str)] =
                &[$($((stringify!($culprit), $text),)+)?];

            #[inline]
            fn try_from_words(mut next: impl FnMut() -> u64) -> Result<Self, Error> {
                Self::try_from(($(<$kind>::from_word(next()),)+))
            }

            #[inline(always)]
            fn hold(mut next: impl FnMut() -> u64) -> bool {
                $(let $parameter = <$kind>::from_word(next());)+
                $(($rule.holds)($parameter))&+ $($(& ($holds))+)?
            }

            #[inline(always)]
            fn from_words(mut next: impl FnMut() -> u64) -> Self {
                Self::prepare($(<$kind>::from_word(next())),+)
            }

            #[inline(always)]
            fn to_words(self, mut put: impl FnMut(u64)) {
                $(put(self.$parameter.to_word());)+
            }

            #[inline]
            fn fill_columns<'a>(source: &mut dyn Source, columns: &[&[u64]], out: &'a mut [MaybeUninit<Self::Made>]) -> &'a mut [Self::Made] {
                fill::columns::<Self, _>(source, columns, out, core::convert::identity)
            }
        }

        impl PartialEq for $type {
            #[inline]
            fn eq(&self, other: &Self) -> bool {
                $(self.$parameter == other.$parameter)&&+
            }
        }

        impl core::fmt::Debug for $type {
            #[inline]
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.debug_struct(stringify!($type))$(.field(stringify!($parameter), &self.$parameter))+.finish()
            }
        }

        sampler!($type, fill::Words, fill::words_of, fill::law_of, fill::each::<Self>, $($fill,)? fill::fixed);
        stored!($type, |this| { $($parameter: $kind = this.$parameter,)+ } => $type::try_from(($($parameter,)+)));
    };
}

/// Makes a `Law` a `Sampler`. The other arguments serve parameters for each element; a table needs
/// none of them.
macro_rules! sampler {
    ($type:ty) => {
        sampler!($type, Self, core::convert::identity, core::convert::identity, fill::one_by_one, fill::fixed);
    };
    ($type:ty, $plain:ty, $strip:path, $prepare:path, $each:expr, $fill:path $(, $_unused:path)?) => {
        impl Sampler for $type {
            type Value = <Self as Law>::Output;
        }

        impl Drive<<Self as Law>::Output> for $type {
            type Plain = $plain;

            #[inline]
            fn plain(sampler: &impl Fn(usize) -> Result<Self, Error>, index: usize) -> Result<$plain, Error> {
                sampler(index).map($strip)
            }

            #[inline(always)]
            fn prepared(plain: $plain) -> Self {
                $prepare(plain)
            }

            #[inline(always)]
            fn width(self) -> usize {
                <Self as Law>::DRAWS
            }

            #[inline(always)]
            fn one(self, draw: impl FnMut() -> u64) -> <Self as Law>::Output {
                single::one(self, draw)
            }

            #[inline(always)]
            fn at_first_try(self, draw: impl FnMut() -> u64) -> Option<<Self as Law>::Output> {
                single::at_first_try(self, draw)
            }

            #[inline]
            fn fill_fixed<'a>(self, source: &mut dyn Source, out: &'a mut [MaybeUninit<<Self as Law>::Output>]) -> &'a mut [<Self as Law>::Output] {
                $fill(self, source, out)
            }

            #[inline]
            fn fill_varying<'a>(
                sampler: &impl Fn(usize) -> Result<$plain, Error>,
                source: &mut dyn Source,
                out: &'a mut [MaybeUninit<<Self as Law>::Output>],
            ) -> Result<&'a mut [<Self as Law>::Output], Error> {
                $each(sampler, source, out)
            }

            #[inline(always)]
            fn round(self, value: f64) -> f32 {
                self.to_f32(value)
            }
        }

        for_rand!([] $type);
    };
}

/// Makes a `Sampler` a `Distribution` of both versions of rand.
macro_rules! for_rand {
    ([$($generics:tt)*] $type:ty) => {
        #[cfg(feature = "rand")]
        impl<$($generics)*> rand::distr::Distribution<<Self as Sampler>::Value> for $type {
            #[inline]
            fn sample<R: rand::Rng + ?Sized>(&self, rng: &mut R) -> <Self as Sampler>::Value {
                self.one(|| rng.next_u64())
            }
        }

        #[cfg(feature = "rand_core_09")]
        impl<$($generics)*> rand_09::distr::Distribution<<Self as Sampler>::Value> for $type {
            #[inline]
            fn sample<R: rand_09::Rng + ?Sized>(&self, rng: &mut R) -> <Self as Sampler>::Value {
                self.one(|| rng.next_u64())
            }
        }
    };
}

/// Implements serde's traits by these fields. `$make` checks them on the way in.
macro_rules! stored {
    ($type:ty, |$this:ident| { $($field:ident: $kind:ty = $value:expr,)+ } => $make:expr) => {
        #[cfg(feature = "serde")]
        const _: () = {
            use crate::sample::stored::Field;

            #[derive(serde::Serialize, serde::Deserialize)]
            #[serde(deny_unknown_fields)]
            struct Parameters {
                $(
                    #[serde(serialize_with = "Field::write", deserialize_with = "Field::read")]
                    $field: $kind,
                )+
            }

            impl serde::Serialize for $type {
                fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                    let $this = self;
                    Parameters { $($field: $value,)+ }.serialize(serializer)
                }
            }

            impl<'de> serde::Deserialize<'de> for $type {
                fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                    let Parameters { $($field,)+ } = Parameters::deserialize(deserializer)?;
                    $make.map_err(serde::de::Error::custom)
                }
            }
        };
    };
}
