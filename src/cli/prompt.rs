//! The prompt on a terminal: editing, history, completion and Ctrl-C.

use std::path::PathBuf;
use std::{env, fs, io};

use bezout::{Engine, Operator};
use rustyline::completion::Completer;
use rustyline::error::ReadlineError;
use rustyline::highlight::Highlighter;
use rustyline::hint::Hinter;
use rustyline::history::FileHistory;
use rustyline::validate::Validator;
use rustyline::{Behavior, CompletionType, Config, Context, Helper};

use crate::failure::Failure;
use crate::runner::{AfterError, Runner};
use crate::source::Passage;
use crate::{diagnostic, help, output};

const HISTORY_LENGTH: usize = 1000;

type Editor = rustyline::Editor<Names, FileHistory>;

pub(crate) fn run(runner: &mut Runner<'_>) -> io::Result<()> {
    let canceller = runner.canceller().clone();
    ctrlc::set_handler(move || canceller.cancel()).map_err(io::Error::other)?;
    let mut editor = editor().map_err(io::Error::other)?;
    // The prompt works as well without a history, so its failures pass in silence.
    let history = history_file();
    let _ = history.as_ref().map(|path| editor.load_history(path));
    diagnostic::note(concat!("this is bezout ", env!("CARGO_PKG_VERSION"), "; type help, or quit to leave"));
    loop {
        let defined = runner.engine().defined_names();
        let names = Operator::all().map(|operator| -> &str { operator.name() }).chain(defined);
        editor.set_helper(Some(Names(names.map(String::from).collect())));
        let text = match read_entry(&mut editor) {
            Ok(text) => text,
            Err(ReadlineError::Interrupted) => continue,
            Err(ReadlineError::Eof) => return Ok(()),
            Err(ReadlineError::Io(error)) if error.kind() == io::ErrorKind::InvalidData => {
                diagnostic::report(&Failure::unreadable("the line is not valid UTF-8"), None);
                continue;
            }
            Err(error) => return Err(io::Error::other(error)),
        };
        let _ = editor.add_history_entry(text.as_str());
        let _ = history.as_ref().map(|path| editor.append_history(path));
        match text.split_whitespace().collect::<Vec<_>>()[..] {
            ["quit" | "exit"] => return Ok(()),
            ["help"] => output::write(&help::operators())?,
            ["help", name] => drop(help::explain(name)?),
            _ => {
                let passage = Passage { origin: "<prompt>", line: 1, offset: 0, text, fault: None };
                runner.run(&passage, AfterError::GoOn)?;
            }
        }
    }
}

fn editor() -> rustyline::Result<Editor> {
    let config = Config::builder()
        .max_history_size(HISTORY_LENGTH)?
        .completion_type(CompletionType::List)
        // Editing stays on the terminal when the answers go to a file.
        .behavior(Behavior::PreferTerm);
    Editor::with_config(config.build())
}

/// One line, and more while a bracket is open.
fn read_entry(editor: &mut Editor) -> rustyline::Result<String> {
    let mut text = editor.readline("> ")?;
    while Engine::open_brackets(&text, 0) > 0 {
        match editor.readline(". ") {
            Ok(line) => text.extend(["\n", &line]),
            // The engine names the bracket that was left open.
            Err(ReadlineError::Eof) => break,
            Err(error) => return Err(error),
        }
    }
    Ok(text)
}

/// `bezout/history` in the user's state directory, whose folders are made if need be.
fn history_file() -> Option<PathBuf> {
    let folder = |variable| env::var_os(variable).map(PathBuf::from).filter(|path| path.is_absolute());
    let state = folder("XDG_STATE_HOME")
        .or_else(|| folder("LOCALAPPDATA"))
        .or_else(|| Some(folder("HOME")?.join(".local/state")))?
        .join("bezout");
    fs::create_dir_all(&state).ok()?;
    Some(state.join("history"))
}

/// The operators and defined names, which Tab completes.
struct Names(Vec<String>);

impl Completer for Names {
    type Candidate = String;

    fn complete(&self, line: &str, end: usize, _: &Context<'_>) -> rustyline::Result<(usize, Vec<String>)> {
        let start = line[..end].trim_end_matches(|c: char| c.is_alphanumeric() || c == '_').len();
        // In `2fac`, the digits are a factor.
        let typed = line[start..end].trim_start_matches(|c: char| c.is_ascii_digit());
        let mut names: Vec<String> = self.0.iter().filter(|name| name.starts_with(typed)).cloned().collect();
        names.sort();
        names.dedup();
        Ok((end - typed.len(), names))
    }
}

impl Hinter for Names {
    type Hint = String;
}

impl Highlighter for Names {}

impl Validator for Names {}

impl Helper for Names {}
