//! `mxg._native`: the thin layer under the Python package. Its interface is private.

mod address;
mod arrays;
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
mod raw;
mod sampling;
mod shared;
mod shortcuts;
mod shuffle;
mod signature;
mod tables;

use pyo3::prelude::*;

// The lock and the shuffle of objects rely on the GIL.
#[pymodule(gil_used = true)]
fn _native(module: &Bound<'_, PyModule>) -> PyResult<()> {
    let names: Vec<String> = mxg::Params::all().iter().map(ToString::to_string).collect();
    module.add("GENERATORS", names)?;
    module.add("DEFAULT", mxg::Mxg::PARAMS.to_string())?;
    module.add("VERSION", env!("CARGO_PKG_VERSION"))?;
    module.add("PART", mxg_catalogue::PART)?;
    fork::register();
    module.add_class::<core::Core>()?;
    module.add_class::<lab::Checkpoint>()?;
    module.add_class::<lock::Lock>()?;
    module.add_class::<sampling::Sampling>()?;
    module.add_class::<tables::Named>()?;
    module.add_class::<tables::Sampler>()?;
    module.add_function(wrap_pyfunction!(address::words_of, module)?)?;
    module.add_function(wrap_pyfunction!(arrays::checked_out_of, module)?)?;
    module.add_function(wrap_pyfunction!(compiled::for_compilers, module)?)?;
    module.add_function(wrap_pyfunction!(compiled::last_refusal, module)?)?;
    module.add_function(wrap_pyfunction!(interpreter::check_signals, module)?)?;
    module.add_function(wrap_pyfunction!(tables::factor, module)?)?;
    module.add_function(wrap_pyfunction!(method::method, module)?)?;
    module.add_function(wrap_pyfunction!(lab::name_in, module)?)?;
    module.add_function(wrap_pyfunction!(lab::temper, module)?)?;
    module.add_function(wrap_pyfunction!(lab::analyze, module)?)?;
    module.add_function(wrap_pyfunction!(lab::paper_space, module)?)?;
    module.add_function(wrap_pyfunction!(lab::candidates, module)?)?;
    module.add_function(wrap_pyfunction!(lab::search, module)?)
}
