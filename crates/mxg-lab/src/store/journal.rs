//! The checkpoint of a long run: a line of JSON that says which run, then a line for each result.
//!
//! Lines are only appended, so a kill can at worst cut the last one short. Several checkpoints may
//! follow each other in one file.

use super::files::{self, Replacement};
use anyhow::{Context, Result, bail, ensure};
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use serde_json::Value;
use std::fs::{File, TryLockError};
use std::io::Write;
use std::marker::PhantomData;
use std::path::{Path, PathBuf};

const VERSION: u32 = 1;
const MAX_BYTES: u64 = 1 << 30;

/// What identifies a run.
pub trait Run: Serialize + DeserializeOwned + PartialEq {
    /// The subcommand.
    const KIND: &str;
    /// One result.
    type Record: Serialize + DeserializeOwned;

    /// Whether two checkpoints of one run hold separate parts of it, and so can be read as one.
    fn are_parts(_: &[Self::Record], _: &[Self::Record]) -> bool {
        false
    }
}

#[derive(Serialize, Deserialize)]
struct Header<R> {
    format: String,
    version: u32,
    run: R,
}

/// What a checkpoint holds.
pub struct Contents<R: Run> {
    /// Which run it is.
    pub run: R,
    /// Its results so far.
    pub records: Vec<R::Record>,
    /// The lines that were read, as this program writes them.
    clean: String,
}

/// Reads the checkpoints in these files, and puts together those that are parts of one run.
pub fn read<R: Run>(paths: &[impl AsRef<Path>]) -> Result<Vec<Contents<R>>> {
    let mut runs: Vec<Contents<R>> = Vec::new();
    for path in paths {
        for part in parse::<R>(path.as_ref())? {
            let whole = runs
                .iter_mut()
                .find(|found| found.run == part.run && R::are_parts(&found.records, &part.records));
            match whole {
                Some(whole) => {
                    whole.records.extend(part.records);
                    whole.clean.extend(part.clean.split_inclusive('\n').skip(1));
                }
                None => runs.push(part),
            }
        }
    }
    Ok(runs)
}

fn parse<R: Run>(path: &Path) -> Result<Vec<Contents<R>>> {
    let (name, kind) = (path.display(), R::KIND);
    let bytes = files::read(path, MAX_BYTES)?;
    let text = String::from_utf8_lossy(&bytes);
    let foreign = || format!("{name} is not a checkpoint of a {kind}; name another file");
    let mut runs: Vec<Contents<R>> = Vec::new();
    for (number, whole) in (1..).zip(text.replace("\r\n", "\n").split_inclusive(['\n', '\r'])) {
        // Files that were joined may each bring a byte-order mark.
        let line = whole.trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
        if line.is_empty() {
            continue;
        }
        if let Ok(header) = serde_json::from_str::<Header<Value>>(line) {
            ensure!(header.format == format!("mxg-{kind}"), foreign());
            ensure!(
                header.version <= VERSION,
                "{name} has the newer format version {}; upgrade mxg",
                header.version
            );
            let run = serde_json::from_value(header.run).with_context(foreign)?;
            runs.push(Contents {
                run,
                records: Vec::new(),
                clean: format!("{line}\n"),
            });
            continue;
        }
        let contents = runs.last_mut().with_context(foreign)?;
        match serde_json::from_str(line) {
            Ok(record) => contents.records.push(record),
            // A kill came in the middle of this line, so its work is done again.
            Err(_) if !whole.ends_with(['\n', '\r']) => break,
            Err(error) => bail!(
                "line {number} of {name} is damaged ({error}); delete the file from that line on, and that work is done again"
            ),
        }
        contents.clean += &format!("{line}\n");
    }
    Ok(runs)
}

/// An open checkpoint.
pub struct Journal<R> {
    sink: Sink,
    run: PhantomData<R>,
}

enum Sink {
    /// No checkpoint was asked for.
    Nowhere,
    /// It could be read, but not written, for this reason.
    ReadOnly(String),
    File(File, PathBuf),
}

impl<R: Run> Journal<R> {
    /// Opens or creates the checkpoint of `run`, and returns its records. A file that holds only
    /// other runs is refused, unless this one is to be gathered with them.
    pub fn open(path: Option<&Path>, run: &R, gather: bool) -> Result<(Self, Vec<R::Record>)> {
        let journal = |sink| Self {
            sink,
            run: PhantomData,
        };
        let Some(path) = path else {
            return Ok((journal(Sink::Nowhere), Vec::new()));
        };
        let writer = match Replacement::prepare(path) {
            Ok(replacement) => Ok((replacement, locked(path)?)),
            Err(error) if path.is_file() => Err(format!("{error:#}")),
            Err(error) => return Err(error),
        };
        let mut others = read::<R>(&[path])?;
        let (records, own) = match (
            others.iter().position(|found| found.run == *run),
            others.first(),
        ) {
            (Some(index), _) => {
                let found = others.remove(index);
                (found.records, found.clean)
            }
            (None, Some(other)) if !gather => bail!(
                "{} belongs to another {}: {}; repeat its options, or name another file",
                path.display(),
                R::KIND,
                serde_json::to_string(&other.run)?
            ),
            (None, _) => {
                let header = Header {
                    format: format!("mxg-{}", R::KIND),
                    version: VERSION,
                    run,
                };
                (Vec::new(), serde_json::to_string(&header)? + "\n")
            }
        };
        let (replacement, mut file) = match writer {
            Ok(writer) => writer,
            Err(reason) => return Ok((journal(Sink::ReadOnly(reason)), records)),
        };
        // This run goes last, where its records are appended.
        let clean = others
            .into_iter()
            .map(|other| other.clean)
            .collect::<String>()
            + &own;
        if std::fs::read(path)? != clean.as_bytes() {
            // Windows replaces no file that is open.
            let _held = cfg!(unix).then_some(file);
            replacement.commit(clean.as_bytes())?;
            file = locked(path)?;
        }
        Ok((journal(Sink::File(file, path.to_owned())), records))
    }

    /// Says why records cannot be added, if the checkpoint is read-only.
    pub fn check_writable(&self) -> Result<()> {
        match &self.sink {
            Sink::ReadOnly(reason) => bail!("{reason}"),
            Sink::Nowhere | Sink::File(..) => Ok(()),
        }
    }

    /// Appends a record. It survives a kill at once, and a power cut after [`Journal::sync`].
    pub fn append(&mut self, record: &R::Record) -> Result<()> {
        let line = serde_json::to_string(record)? + "\n";
        self.on_file(|file| file.write_all(line.as_bytes()))
    }

    /// Waits until the records are on the disk.
    pub fn sync(&mut self) -> Result<()> {
        self.on_file(|file| file.sync_data())
    }

    fn on_file(&mut self, action: impl FnOnce(&mut File) -> std::io::Result<()>) -> Result<()> {
        match &mut self.sink {
            Sink::File(file, path) => {
                action(file).with_context(|| format!("cannot write {}", path.display()))
            }
            Sink::Nowhere | Sink::ReadOnly(_) => self.check_writable(),
        }
    }
}

fn locked(path: &Path) -> Result<File> {
    let file = File::options().create(true).append(true).open(path);
    let file = file.with_context(|| format!("cannot write {}", path.display()))?;
    // Some cluster file systems have no locks, and Windows' would shut out our own reads.
    if cfg!(unix) && matches!(file.try_lock(), Err(TryLockError::WouldBlock)) {
        bail!(
            "another process is using {}; wait for it, or name another file",
            path.display()
        );
    }
    Ok(file)
}
