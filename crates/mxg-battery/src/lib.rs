//! The statistical tests behind `mxg battery` and `mxg report`: views of a generator's output,
//! drivers of the batteries, verdicts and result files.
//!
//! This crate serves the command, whose options and files are stable. Its own interface is not.
//!
//! ```
//! use mxg_battery::{Battery, Seeding, Subject, View};
//!
//! let subject = Subject {
//!     battery: Battery::Linear,
//!     generator: "mxg19937-me2".into(),
//!     output: "weyl".into(),
//!     seeding: Seeding::Seedseq,
//!     seed: "1".into(),
//!     view: View::default(),
//!     bytes: None,
//!     size: Some(1024),
//! };
//! assert_eq!(subject.open(1, 0)?.value_bytes(), 8);
//! # anyhow::Ok(())
//! ```

mod address;
mod dieharder;
mod linear;
mod piped;
mod practrand;
mod record;
mod report;
mod runner;
mod seeding;
mod smokerand;
mod subject;
mod testu01;
mod verdict;
mod view;

pub use address::{Address, Walk};
pub use linear::{DEFAULT_SIZE, MAX_SIZE};
pub use record::{Attempt, Grade, Statistic};
pub use report::report;
pub use runner::{Event, Runner};
pub use seeding::Seeding;
pub use subject::{Battery, Subject};
pub use testu01::{WORKER, work};
pub use verdict::{History, Verdict};
pub use view::{MAX_STREAMS, Source, View};
