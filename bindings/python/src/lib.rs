//! `mxg._native`: the thin layer under the Python package. Its interface is private.

mod address;
mod arrays;
mod bitgen;
mod call;
mod choices;
mod compiled;
mod core;
mod errors;
mod fork;
mod guard;
mod interpreter;
mod lab;
mod lock;
mod method;
mod numbers;
mod parameters;
mod raw;
mod request;
mod shapes;
mod shared;
mod shortcuts;
mod shuffle;
mod signature;
mod slot;
mod source;
mod streams;
mod tables;

// The lock and the shuffle of objects rely on the GIL.
#[pyo3::pymodule(gil_used = true)]
mod _native {
    use pyo3::prelude::*;

    #[pymodule_export]
    use crate::{
        address::{advance, keyed, restored, words, words_of},
        arrays::checked_out,
        choices::{choose, picks, sample},
        compiled::{describe, for_compilers, last_refusal, source_for_compilers},
        core::Core,
        interpreter::check_signals,
        lab::{Checkpoint, analyze, candidates, name_in, paper_space, search, temper},
        lock::Lock,
        method::method,
        raw::{draw_bytes, fill_raw},
        shuffle::{permutation, shuffle_array, shuffle_list},
        source::Source,
        tables::{factor, fill, vector_length},
    };

    #[pymodule_init]
    fn init(module: &Bound<'_, PyModule>) -> PyResult<()> {
        crate::fork::register();
        let names: Vec<String> = mxg::Params::all().iter().map(ToString::to_string).collect();
        module.add("GENERATORS", names)?;
        module.add("DEFAULT", mxg::Mxg::PARAMS.to_string())?;
        module.add("VERSION", env!("CARGO_PKG_VERSION"))?;
        module.add("STREAM", mxg::Distance::streams(1).words())?;
        module.add("PART", mxg_catalogue::PART)
    }
}
