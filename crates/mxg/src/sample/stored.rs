//! How serde holds the parameters of a distribution.

use alloc::{string::String, vec::Vec};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de::DeserializeOwned, de::Error};

pub(super) trait Field: Serialize + DeserializeOwned {
    fn write<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.serialize(serializer)
    }

    fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::deserialize(deserializer)
    }
}

impl Field for u64 {}
impl Field for usize {}
impl Field for Vec<f64> {}
impl Field for Vec<u64> {}

/// JSON has no infinity, so readable formats get it as text.
impl Field for f64 {
    fn write<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.is_infinite() && serializer.is_human_readable() {
            true => serializer.collect_str(self),
            false => self.serialize(serializer),
        }
    }

    fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        #[derive(Deserialize)]
        #[serde(untagged, expecting = "a number, \"inf\" or \"-inf\"")]
        enum Readable {
            Number(f64),
            Text(String),
        }
        if !deserializer.is_human_readable() {
            return Self::deserialize(deserializer);
        }
        match Readable::deserialize(deserializer)? {
            Readable::Number(number) => Ok(number),
            Readable::Text(text) => text.parse().map_err(D::Error::custom),
        }
    }
}
