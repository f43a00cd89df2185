//! The `bezout` command. It uses only the public API of the library.

mod arguments;
mod batch;
mod check;
mod diagnostic;
mod exercises;
mod failure;
mod help;
mod lines;
mod output;
mod progress;
mod prompt;
mod reply;
mod request;
mod runner;
mod sheet;
mod source;
mod status;

use std::fs::File;
use std::io::{self, IsTerminal};
use std::process::ExitCode;

use arguments::{Options, Script, Task};
use failure::Failure;
use runner::{AfterError, Runner};
use status::Status;

fn main() -> ExitCode {
    let (task, mut options) = arguments::parse();
    let mut status = Status::Fine;
    match run(task, &mut options, &mut status) {
        // Whoever read the output has seen enough.
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => {}
        Err(error) => {
            diagnostic::report(&Failure::unreadable(error.to_string()), None);
            status = Status::Error;
        }
        Ok(()) => {}
    }
    status.into()
}

fn run(task: Task, options: &mut Options, status: &mut Status) -> io::Result<()> {
    if let Some(threads) = options.threads {
        rayon::ThreadPoolBuilder::new()
            .num_threads(threads)
            .build_global()
            .map_err(|error| io::Error::other(format!("cannot start {threads} threads: {error}")))?;
    }
    if let Err(failure) = options.load_rules() {
        diagnostic::report(&failure, None);
        *status = Status::Error;
        return Ok(());
    }
    let Some(path) = &options.output else { return perform(task, options, status) };
    output::hold();
    perform(task, options, status)?;
    if *status == Status::Error {
        diagnostic::note(&format!("{} was not written", path.display()));
        return Ok(());
    }
    output::save(path)
}

fn perform(task: Task, options: &Options, status: &mut Status) -> io::Result<()> {
    match task {
        Task::Help(None) => output::write(&format!("{}\n{}", arguments::usage(), help::operators())),
        Task::Help(Some(name)) => help::explain(&name).map(|outcome| *status = outcome),
        Task::Check(files) => check::run(&files, options, status),
        Task::Batch => batch::run(options),
        Task::Exercises(order) => {
            order.fill(&options.settings(), &options.layout()).map(|outcome| *status = outcome)
        }
        Task::Statements(scripts) => {
            let mut runner = Runner::start(options, status);
            let outcome = run_statements(&mut runner, &scripts);
            outcome.inspect_err(|_| runner.mark_failed()).and(runner.finish())
        }
    }
}

fn run_statements(runner: &mut Runner<'_>, scripts: &[Script]) -> io::Result<()> {
    match scripts {
        [] if io::stdin().is_terminal() => return prompt::run(runner),
        [] => return runner.run_stream("<stdin>", io::stdin(), AfterError::GoOn),
        _ => {}
    }
    for script in scripts {
        match script {
            Script::Inline(text) => runner.run_stream("<-e>", text.as_encoded_bytes(), AfterError::Stop)?,
            Script::File(path) if path.as_os_str() == "-" => {
                runner.run_stream("<stdin>", io::stdin(), AfterError::Stop)?;
            }
            Script::File(path) => {
                let name = path.display().to_string();
                let file = File::open(path).map_err(|error| lines::cannot_read(&name, &error))?;
                runner.run_stream(&name, file, AfterError::Stop)?;
            }
        }
        if runner.has_failed() {
            break;
        }
    }
    Ok(())
}
