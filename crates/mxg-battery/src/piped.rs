//! Batteries that read the generator from a pipe.

use crate::view::Source;
use anyhow::{Context, Result, bail, ensure};
use std::io::{BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

/// The given program, or `name` on PATH. `advice` says how to get it.
pub fn locate(given: Option<&Path>, name: &str, advice: &str) -> Result<PathBuf> {
    let wanted = given.unwrap_or(name.as_ref());
    if given.is_some() && wanted.is_file() {
        return Ok(std::path::absolute(wanted)?);
    }
    let folders = std::env::var_os("PATH").unwrap_or_default();
    let mut file = wanted.as_os_str().to_owned();
    file.push(std::env::consts::EXE_SUFFIX);
    match std::env::split_paths(&folders)
        .map(|folder| folder.join(&file))
        .find(|path| path.is_file())
    {
        Some(path) => Ok(path),
        None => bail!("cannot find {}. {advice}", wanted.display()),
    }
}

/// Feeds the program until it ends, and hands each line of its output to `read`. It must exit with
/// one of the `statuses`. Returns its last line, which may say why it stopped.
pub fn run(
    program: &Path,
    arguments: &[String],
    source: &mut Source,
    statuses: &[i32],
    mut read: impl FnMut(&str) -> Result<()>,
) -> Result<String> {
    let name = program.display();
    let (output, output_end) = std::io::pipe()?;
    let (input_end, mut input) = std::io::pipe()?;
    let mut child = Command::new(program)
        .args(arguments)
        .stdin(input_end)
        .stderr(Stdio::from(output_end.try_clone()?))
        .stdout(output_end)
        .spawn()
        .with_context(|| format!("cannot run {name}"))?;
    let mut last_words = String::new();
    std::thread::scope(|scope| {
        let feeder = std::thread::Builder::new().spawn_scoped(scope, move || {
            let mut block = vec![0; 1 << 16];
            source.fill(&mut block);
            while input.write_all(&block).is_ok() {
                source.fill(&mut block);
            }
        });
        feeder.context("cannot start a thread; lower --jobs")?;
        let finished = BufReader::new(output).split(b'\n').try_for_each(|line| {
            let line = String::from_utf8_lossy(&line?).trim().to_owned();
            read(&line)?;
            if !line.is_empty() {
                last_words = line;
            }
            anyhow::Ok(())
        });
        if finished.is_err() {
            let _ = child.kill();
        }
        let status = child.wait()?;
        finished?;
        ensure!(
            status.code().is_some_and(|code| statuses.contains(&code)),
            "{name} ended with {status}: {last_words}"
        );
        Ok(last_words)
    })
}
