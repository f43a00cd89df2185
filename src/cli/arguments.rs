//! The command line.

use std::ffi::OsString;
use std::fs::File;
use std::path::PathBuf;
use std::time::Duration;

use bezout::{Format, Language, Settings, Syntax};
use clap::error::ErrorKind;
use clap::{Args, CommandFactory, FromArgMatches, Parser, Subcommand};

use crate::exercises::{Layout, Order};
use crate::failure::Failure;
use crate::lines::{MAX_INPUT, cannot_read, read_whole};
use crate::output::Style;

/// More threads than this are a slip, and starting them all would exhaust the machine.
const MOST_THREADS: usize = 1024;

/// Exact computer algebra that shows its working: simplify, verify and factor.
#[derive(Debug, Parser)]
#[command(
    name = "bezout",
    version,
    disable_help_subcommand = true,
    args_override_self = true,
    after_help = "With no FILE and no -e, statements are read from a prompt or a pipe.\n\
                  Exit status: 0 all is well, 1 a claim is false or a certificate refused, 2 an error,\n\
                  3 a claim is unknown or a certificate incomplete."
)]
struct Arguments {
    /// Scripts to run; they share their definitions, and - is standard input
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Run these statements; may be repeated
    #[arg(short = 'e', value_name = "STATEMENTS", allow_hyphen_values = true)]
    inline: Vec<OsString>,
    #[command(flatten)]
    options: Options,
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Debug, Subcommand)]
enum Command {
    /// Answer JSON Lines requests from standard input, on every core and in order
    Batch,
    /// Draw a sheet of exercises, with their solutions
    Exercises(Order),
    /// Check certificates, and print what they establish
    Check {
        /// Files of certificates or of batch replies; - is standard input
        #[arg(value_name = "FILE", required = true)]
        files: Vec<PathBuf>,
    },
    /// List the operators, or describe one
    Help {
        /// An operator's name, like factor
        operator: Option<String>,
    },
}

#[derive(Clone, Debug, Args)]
pub(crate) struct Options {
    /// Show the working
    #[arg(long, global = true)]
    pub(crate) steps: bool,
    /// The language of the working: en or fr
    #[arg(long, global = true, default_value = "en", value_parser = keyword::<Language>)]
    pub(crate) lang: Language,
    /// How answers are printed: text, markdown, latex, html or json
    #[arg(long, global = true, default_value = "text", value_parser = style)]
    pub(crate) format: Style,
    /// The title of the document
    #[arg(long, global = true, value_name = "TEXT")]
    pub(crate) title: Option<String>,
    /// Write to this file, which is left as it was if there is an error
    #[arg(short, long, global = true, value_name = "FILE")]
    pub(crate) output: Option<PathBuf>,
    /// How input is read: math or strict
    #[arg(long, global = true, default_value = "math", value_parser = keyword::<Syntax>)]
    syntax: Syntax,
    /// Write the certificates of the answers to this file, one a line
    #[arg(long, value_name = "FILE")]
    pub(crate) certificate: Option<PathBuf>,
    /// Load functions, rules and axioms from this file; may be repeated
    #[arg(long, global = true, value_name = "FILE")]
    rules: Vec<PathBuf>,
    /// What the rule files hold, once they are loaded.
    #[arg(skip)]
    loaded: Settings,
    /// The time that one statement or request may take, like 10 or 0.5
    #[arg(long, global = true, value_name = "SECONDS", value_parser = seconds, allow_negative_numbers = true)]
    pub(crate) timeout: Option<Duration>,
    /// The memory that one statement or request may take, like 512M [default: 2G]
    #[arg(long, global = true, value_name = "SIZE", value_parser = size)]
    memory: Option<u64>,
    /// The number of threads [default: one a core]
    #[arg(long, global = true, value_name = "N", value_parser = threads)]
    pub(crate) threads: Option<usize>,
}

impl Options {
    pub(crate) fn load_rules(&mut self) -> Result<(), Failure> {
        for path in &self.rules {
            let name = path.display().to_string();
            let text = File::open(path)
                .map_err(|error| cannot_read(&name, &error))
                .and_then(|file| read_whole(&name, file, MAX_INPUT))
                .map_err(|error| Failure::unreadable(error.to_string()))?;
            self.loaded = self.settings().rules(&name, &text)?;
        }
        Ok(())
    }

    pub(crate) fn layout(&self) -> Layout<'_> {
        Layout { style: self.format, language: self.lang, title: self.title.as_deref() }
    }

    /// The format of the sheet that statements make, unless their answers are printed one by one.
    pub(crate) fn sheet_format(&self) -> Option<Format> {
        match self.format {
            Style::Markup(Format::Text) if self.title.is_none() => None,
            Style::Markup(Format::Markdown) if self.title.is_none() && !self.steps => None,
            Style::Markup(format) => Some(format),
            Style::Json => None,
        }
    }

    pub(crate) fn settings(&self) -> Settings {
        let settings = self.loaded.clone().steps(self.steps).language(self.lang).syntax(self.syntax);
        let settings = settings.certificates(self.certificate.is_some());
        let settings = self.timeout.into_iter().fold(settings, Settings::timeout);
        self.memory.into_iter().fold(settings, Settings::memory)
    }
}

pub(crate) enum Task {
    /// Scripts in the order given. Without any, statements come from a prompt or a pipe.
    Statements(Vec<Script>),
    Batch,
    Exercises(Order),
    Check(Vec<PathBuf>),
    Help(Option<String>),
}

pub(crate) enum Script {
    File(PathBuf),
    Inline(OsString),
}

/// Reads the command line, or exits with a message.
pub(crate) fn parse() -> (Task, Options) {
    let matches = Arguments::command().get_matches();
    let Arguments { files, inline, options, command } =
        Arguments::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
    let places = |id| matches.indices_of(id).into_iter().flatten();
    let mut scripts: Vec<_> = places("files").zip(files.into_iter().map(Script::File)).collect();
    scripts.extend(places("inline").zip(inline.into_iter().map(Script::Inline)));
    scripts.sort_by_key(|&(place, _)| place);
    let task = match command {
        None => Task::Statements(scripts.into_iter().map(|(_, script)| script).collect()),
        Some(_) if !scripts.is_empty() => Arguments::command()
            .error(ErrorKind::ArgumentConflict, "a command takes neither -e nor a script")
            .exit(),
        Some(_) if options.certificate.is_some() => Arguments::command()
            .error(
                ErrorKind::ArgumentConflict,
                "--certificate is for statements; a batch request asks for its own",
            )
            .exit(),
        Some(Command::Check { files }) => Task::Check(files),
        Some(Command::Batch) => Task::Batch,
        Some(Command::Exercises(order)) => Task::Exercises(order),
        Some(Command::Help { operator }) => Task::Help(operator),
    };
    (task, options)
}

pub(crate) fn usage() -> String {
    Arguments::command().render_help().to_string()
}

fn keyword<T: std::str::FromStr<Err = bezout::Error>>(text: &str) -> Result<T, String> {
    text.parse().map_err(|error: bezout::Error| match error.hint() {
        Some(hint) => format!("{error}; {hint}"),
        None => error.to_string(),
    })
}

fn style(text: &str) -> Result<Style, &'static str> {
    match text {
        "text" => Ok(Style::Markup(Format::Text)),
        "markdown" => Ok(Style::Markup(Format::Markdown)),
        "latex" => Ok(Style::Markup(Format::Latex)),
        "json" => Ok(Style::Json),
        "html" => Ok(Style::Markup(Format::Html)),
        _ => Err("choose text, markdown, latex, html or json"),
    }
}

/// A time limit, unless `seconds` is negative or no number. One too long to hold never passes.
pub(crate) fn duration(seconds: f64) -> Option<Duration> {
    (seconds >= 0.0).then(|| Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    text.parse()
        .ok()
        .and_then(duration)
        .ok_or("write a number of seconds that is not negative, like 10 or 0.5")
}

/// Bytes, or a multiple of a power of 1024: `4096`, `512M`, `1.5GiB`.
fn size(text: &str) -> Result<u64, &'static str> {
    let lower = text.to_ascii_lowercase();
    let number = lower.trim_end_matches(|c: char| c.is_ascii_alphabetic());
    let shift = match &lower[number.len()..] {
        "" | "b" => Some(0),
        "k" | "kb" | "kib" => Some(10),
        "m" | "mb" | "mib" => Some(20),
        "g" | "gb" | "gib" => Some(30),
        "t" | "tb" | "tib" => Some(40),
        _ => None,
    };
    let bytes = number.trim().parse::<f64>().ok().zip(shift).map(|(count, shift)| count * 2f64.powi(shift));
    bytes
        .filter(|&bytes| bytes >= 1.0)
        .map(|bytes| bytes as u64)
        .ok_or("write a positive size, like 512M or 2G")
}

fn threads(text: &str) -> Result<usize, String> {
    let count = text.parse().ok().filter(|count| (1..=MOST_THREADS).contains(count));
    count.ok_or_else(|| format!("write a whole number from 1 to {MOST_THREADS}"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sizes_count_in_powers_of_1024() {
        assert_eq!(size("4096"), Ok(4096));
        assert_eq!(size("512M"), Ok(512 << 20));
        assert_eq!(size("1.5GiB"), Ok(3 << 29));
        for faulty in ["", "M", "0", "-1G", "2X", "nan", "1é"] {
            assert!(size(faulty).is_err(), "{faulty}");
        }
    }

    #[test]
    fn a_time_is_a_number_that_is_not_negative() {
        assert_eq!(seconds("0.25"), Ok(Duration::from_millis(250)));
        assert_eq!(seconds("1e300"), Ok(Duration::MAX));
        for faulty in ["", "-1", "NaN", "1s"] {
            assert!(seconds(faulty).is_err(), "{faulty}");
        }
    }
}
