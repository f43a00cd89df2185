//! Starting the program and collecting what it prints.

use std::io::{BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc;
use std::time::Duration;
use std::{fs, thread};

use serde_json::Value;

/// A statement that runs far longer than any test waits.
pub const SLOW: &str = "factor(x^60000 + x^7 + 3x + 5) over GF(2^61 - 1)";
/// A claim that is neither proved nor refuted.
pub const UNKNOWN: &str = "sqrt(exp(1) + 2*exp(1/2) + 1) = exp(1/2) + 1";
pub const PATIENCE: Duration = Duration::from_secs(60);

#[derive(Debug)]
pub struct Run {
    pub status: i32,
    pub out: String,
    pub err: String,
}

impl Run {
    pub fn outcome(&self) -> (i32, &str) {
        (self.status, &self.out)
    }

    pub fn replies(&self) -> Vec<Value> {
        self.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }
}

pub fn command() -> Command {
    Command::new(env!("CARGO_BIN_EXE_bezout"))
}

pub fn spawn(arguments: &[&str]) -> Child {
    command()
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap()
}

pub fn run(arguments: &[&str]) -> Run {
    pipe(arguments, "")
}

pub fn pipe(arguments: &[&str], input: impl AsRef<[u8]>) -> Run {
    let mut child = spawn(arguments);
    let (mut stdin, input) = (child.stdin.take().unwrap(), input.as_ref());
    let output = thread::scope(|scope| {
        // The program may stop before it has read everything.
        scope.spawn(move || stdin.write_all(input).ok());
        child.wait_with_output().unwrap()
    });
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run { status: output.status.code().unwrap(), out: text(output.stdout), err: text(output.stderr) }
}

/// Sends each question only once the one before has its line of answer.
pub fn converse(arguments: &[&str], questions: &[&str]) -> Vec<String> {
    let mut child = spawn(arguments);
    let (mut stdin, stdout) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    let (sender, lines) = mpsc::channel();
    thread::spawn(move || BufReader::new(stdout).lines().try_for_each(|line| sender.send(line.unwrap())));
    let ask = |question| {
        writeln!(stdin, "{question}").unwrap();
        lines.recv_timeout(PATIENCE).unwrap()
    };
    let answers = questions.iter().map(ask).collect();
    drop(stdin);
    assert!(child.wait().unwrap().success());
    answers
}

pub fn scratch(name: &str) -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join(name)
}

/// Writes a script and returns its path.
pub fn script(name: &str, content: impl AsRef<[u8]>) -> String {
    fs::write(scratch(name), content).unwrap();
    scratch(name).display().to_string()
}
