//! The total of a statement's memory, seen from outside its process.
#![cfg(target_os = "linux")]

use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use serde_json::{Value, json};

/// Every step of it is small, and it has no end of them.
const HOARD: &str = "N := 2^(10^6); sum(f(N + k), k, 1, 10^6)";

/// The replies of `bezout batch`, and its peak of resident memory in MiB.
fn batch(shell_prefix: &str, options: &str, inputs: &[&str]) -> (Vec<Value>, u64) {
    let script = format!("{shell_prefix} exec \"$0\" batch --timeout 100 {options}");
    let mut command = Command::new("sh");
    command.args(["-c", &script, env!("CARGO_BIN_EXE_bezout")]).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = command.spawn().unwrap();
    for input in inputs {
        writeln!(child.stdin.as_ref().unwrap(), "{}", json!({ "input": input })).unwrap();
    }
    let lines = BufReader::new(child.stdout.take().unwrap()).lines().take(inputs.len());
    let replies: Vec<Value> = lines.map(|line| serde_json::from_str(&line.unwrap()).unwrap()).collect();
    let status = fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
    assert!(child.wait().unwrap().success());
    let peak = status.split_once("VmHWM:").unwrap().1.split_whitespace().next().unwrap();
    (replies, peak.parse::<u64>().unwrap() >> 10)
}

fn is_out_of_memory(reply: &Value) -> bool {
    reply["error"]["kind"] == "limit" && reply["error"]["message"].as_str().unwrap().contains("memory")
}

#[test]
fn the_limit_bounds_the_sum_of_small_steps() {
    let (replies, peak) = batch("", "--threads 1 --memory 64M", &[HOARD, "6*7"]);
    assert!(is_out_of_memory(&replies[0]), "{replies:?}");
    assert_eq!(replies[1]["text"], "42");
    assert!((64..160).contains(&peak), "{peak} MiB");
}

#[test]
fn failures_in_a_row_do_not_add_up() {
    let (replies, peak) = batch("", "--threads 1 --memory 64M", &[HOARD; 6]);
    assert!(replies.iter().all(is_out_of_memory), "{replies:?}");
    assert!(peak < 6 * 64, "{peak} MiB");
}

#[test]
fn a_cap_on_the_address_space_aborts_nothing() {
    let inputs = [HOARD, HOARD, "3^(10^9)", "identity(4000)", "6*7"];
    let (replies, _) = batch("ulimit -v 1000000;", "--threads 2", &inputs);
    assert!(replies[..4].iter().all(is_out_of_memory), "{replies:?}");
    assert_eq!(replies[4]["text"], "42");
}
