//! The documentation says what the program does.

use std::path::{Path, PathBuf};
use std::{env, fs};

use bezout::{Engine, Operator};

fn project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

#[test]
fn every_operator_example_gives_its_answer() {
    let mut failures = Vec::new();
    for (input, expected) in Operator::all().map(Operator::example) {
        let got = Engine::default().evaluate(input).map(|answer| answer.text().to_owned());
        if got.as_deref() != Ok(expected) {
            failures.push(format!("{input}\n    want {expected}\n    got  {got:?}"));
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
fn the_operator_page_matches_the_table() {
    let mut page = String::from(
        "# Operators\n\n\
         `bezout help NAME` prints any entry. This page is generated from the operator table by\n\
         `BEZOUT_BLESS=1 cargo test --test docs`.\n",
    );
    let all: Vec<_> = Operator::all().collect();
    for section in all.chunk_by(|a, b| a.section() == b.section()) {
        page += &format!("\n## {}\n", section[0].section());
        for operator in section {
            let (signature, (input, answer)) = (operator.signature(), operator.example());
            page += &format!(
                "\n### `{signature}`\n\n{}\n\n```text\n> {input}\n{answer}\n```\n",
                prose(operator.doc())
            );
        }
    }
    let path = project("docs/operators.md");
    if env::var_os("BEZOUT_BLESS").is_some_and(|value| value == "1") {
        fs::write(&path, &page).unwrap();
    }
    assert!(fs::read_to_string(path).unwrap() == page, "run BEZOUT_BLESS=1 cargo test --test docs");
}

/// Keeps the stars of products, outside code spans, from being read as emphasis.
fn prose(text: &str) -> String {
    let escaped =
        |(place, part): (usize, &str)| if place % 2 == 0 { part.replace('*', r"\*") } else { part.into() };
    text.split('`').enumerate().map(escaped).collect::<Vec<_>>().join("`")
}

/// Runs each `$ bezout …` and `$ echo … | bezout …` of a `console` block; what follows is its exact output,
/// standard error included.
#[cfg(unix)]
#[test]
fn every_console_example_prints_what_it_shows() {
    use std::process::Command;

    let mut pages: Vec<_> =
        fs::read_dir(project("docs")).unwrap().map(|entry| entry.unwrap().path()).collect();
    pages.retain(|path| path.extension().is_some_and(|extension| extension == "md"));
    pages.push(project("README.md"));
    let (mut count, mut failures) = (0, Vec::new());
    for page in pages {
        let text = fs::read_to_string(&page).unwrap();
        let blocks = text.split("```console").skip(1).filter_map(|rest| rest.split("\n```").next());
        for example in blocks.flat_map(|block| block.split("\n$ ").skip(1)) {
            let (command, shown) = example.split_once('\n').unwrap_or((example, ""));
            if !(command.starts_with("bezout ")
                || command.starts_with("echo ") && command.contains("| bezout"))
            {
                continue;
            }
            let output = Command::new("sh")
                .args([
                    "-c",
                    &format!("bezout() {{ \"$0\" \"$@\" 2>&1; }}\n{command}"),
                    env!("CARGO_BIN_EXE_bezout"),
                ])
                .current_dir(project(""))
                .output()
                .unwrap();
            let printed = String::from_utf8(output.stdout).unwrap();
            count += 1;
            if printed.trim_end_matches('\n') != shown.trim_end_matches('\n') {
                failures.push(format!(
                    "{}: $ {command}\n--- shown\n{shown}\n--- printed\n{printed}",
                    page.display()
                ));
            }
        }
    }
    assert!(count > 0, "no example was found");
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}
