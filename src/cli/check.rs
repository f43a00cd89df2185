//! `bezout check`.

use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use bezout::{Certificate, ErrorKind};
use serde_json::json;

use crate::arguments::Options;
use crate::failure::Failure;
use crate::output::{self, Style};
use crate::status::Status;
use crate::{diagnostic, lines};

/// The time for one file, unless `--timeout` gives another.
const DEFAULT_TIME: Duration = Duration::from_secs(60);
const LARGEST_FILE: usize = 64 << 20;

pub(crate) fn run(paths: &[PathBuf], options: &Options, status: &mut Status) -> io::Result<()> {
    for path in paths {
        let name = path.display().to_string();
        match read(&name, path) {
            Ok(text) => check(&name, &text, options, status)?,
            Err(error) => fail(&Failure::unreadable(error.to_string()), options, status)?,
        }
    }
    Ok(())
}

fn read(name: &str, path: &Path) -> io::Result<String> {
    if path.as_os_str() == "-" {
        return lines::read_whole(name, io::stdin(), LARGEST_FILE);
    }
    lines::read_whole(name, File::open(path).map_err(|error| lines::cannot_read(name, &error))?, LARGEST_FILE)
}

fn check(name: &str, text: &str, options: &Options, status: &mut Status) -> io::Result<()> {
    let (start, time) = (Instant::now(), options.timeout.unwrap_or(DEFAULT_TIME));
    for (certificate, number) in Certificate::read_all(text).zip(1..) {
        let settings = options.settings().timeout(time.saturating_sub(start.elapsed()));
        let place = format!("{name}, certificate {number}");
        match certificate.and_then(|certificate| certificate.check(&settings)) {
            Ok(found) => {
                let is_whole = found.unproved().is_empty();
                *status = if is_whole { Status::Fine } else { Status::Unknown }.max(*status);
                let verdict = if is_whole { "established" } else { "incomplete" };
                print(options, &found.to_string(), json!({"verdict": verdict, "established": found}))?;
            }
            Err(error) if error.kind() == ErrorKind::Domain => {
                *status = Status::False.max(*status);
                let reason = error.message().replace(char::is_control, " ");
                print(
                    options,
                    &format!("refused: {place}: {reason}"),
                    json!({"verdict": "refused", "reason": reason}),
                )?;
            }
            Err(_) if start.elapsed() >= time => {
                let message = format!("{place}: the time limit of {} s has passed", time.as_secs_f64());
                return fail(
                    &Failure { kind: ErrorKind::Limit, ..Failure::unreadable(message) },
                    options,
                    status,
                );
            }
            Err(error) => {
                fail(&Failure { message: format!("{place}: {error}"), ..error.into() }, options, status)?
            }
        }
    }
    Ok(())
}

fn print(options: &Options, text: &str, json: serde_json::Value) -> io::Result<()> {
    output::write(&if options.format == Style::Json { format!("{json}\n") } else { format!("{text}\n") })
}

fn fail(failure: &Failure, options: &Options, status: &mut Status) -> io::Result<()> {
    *status = Status::Error;
    diagnostic::report(failure, None);
    if options.format == Style::Json {
        output::write(&format!("{}\n", json!({"verdict": "error", "reason": failure.message})))?;
    }
    Ok(())
}
