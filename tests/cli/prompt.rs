//! The prompt, through a pseudo-terminal.

use std::path::Path;
use std::time::Duration;
use std::{fs, thread};

use rexpect::session::{PtySession, spawn_command};

use crate::process::{PATIENCE, SLOW, command, scratch, script};

/// The editor turns on bracketed paste when it is ready for keys, and off when it has a line.
const READY: &str = "\x1b[?2004h";
const TAKEN: &str = "\x1b[?2004l";

struct Terminal(PtySession);

impl Terminal {
    fn open(state: &Path) -> Self {
        let mut command = command();
        command.env("TERM", "xterm").env("XDG_STATE_HOME", state).env_remove("NO_COLOR");
        let mut session = spawn_command(command, Some(PATIENCE.as_millis() as u64)).unwrap();
        session.exp_string(READY).unwrap();
        Self(session)
    }

    fn press(&mut self, keys: &str) {
        self.0.send(keys).unwrap();
        self.0.flush().unwrap();
    }

    /// What is printed between the end of the editing and the next prompt.
    fn enter(&mut self, keys: &str) -> String {
        self.press(keys);
        self.0.exp_string(TAKEN).unwrap();
        self.0.exp_string(READY).unwrap().trim().into()
    }

    fn leave(mut self, keys: &str) {
        self.press(keys);
        self.0.exp_eof().unwrap();
    }
}

#[test]
fn the_prompt_continues_completes_and_helps() {
    let mut terminal = Terminal::open(&scratch("state-editing"));
    assert_eq!(terminal.enter("quartic := (x^4\r"), "");
    assert_eq!(terminal.enter("- 1)\r"), "");
    assert_eq!(terminal.enter("2numer\t(quar\t)\r"), "2*x^4 - 2");
    assert!(terminal.enter("help\r").contains("Polynomials:"));
    assert!(terminal.enter("help xgcd\r").contains("[1, -9, 47]"));
    let error = terminal.enter("1/0\r");
    assert!(error.contains("division by zero") && error.contains("\x1b["), "{error}");
    terminal.leave("quit\r");
}

#[test]
fn control_c_cancels_only_the_statement() {
    let mut terminal = Terminal::open(&scratch("state-cancelling"));
    terminal.enter("a := 6\r");
    terminal.press(&format!("a + 1000\x16\n{SLOW}; a + 2000\r"));
    terminal.0.exp_string("1006").unwrap();
    thread::sleep(Duration::from_millis(300));
    terminal.press("\x03");
    let printed = terminal.0.exp_string(READY).unwrap();
    assert!(printed.contains("cancelled") && printed.contains("2006"), "{printed}");
    terminal.enter("(half typed\x03");
    assert_eq!(terminal.enter("7a\r"), "42");
    terminal.leave("\x04");
}

#[test]
fn the_history_outlives_the_program() {
    let state = scratch("state-history");
    fs::remove_dir_all(&state).ok();
    let mut terminal = Terminal::open(&state);
    terminal.enter("6*7\r");
    terminal.leave("\x04");
    assert!(state.join("bezout/history").is_file());
    assert_eq!(Terminal::open(&state).enter("\x1b[A\r"), "42");
}

#[test]
fn a_history_that_cannot_be_kept_is_no_error() {
    let not_a_folder = script("state-file", "");
    assert_eq!(Terminal::open(Path::new(&not_a_folder)).enter("6*7\r"), "42");
}
