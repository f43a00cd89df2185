//! Every exercise has a true solution, and the course scripts run.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;
use std::process::{Command, Output};

use bezout::{Engine, ErrorKind, Exercise, Language, Level, Settings, Step, Topic, Truth};
use rayon::prelude::*;
use serde_json::Value;

const SEEDS: u64 = 50;

fn pools() -> Vec<(&'static Topic, Level)> {
    Topic::all().iter().flat_map(|&topic| Level::ALL.map(|level| (topic, level))).collect()
}

fn draw(topic: &'static Topic, level: Level, count: usize, seed: u64, language: Language) -> Vec<Exercise> {
    Exercise::draw(&[topic], level, count, seed, &Settings::default().language(language))
        .unwrap_or_else(|error| panic!("{} {level:?}, seed {seed}: {error}", topic.name()))
}

fn flattened(steps: &[Step]) -> Vec<&Step> {
    steps.iter().flat_map(|step| [vec![step], flattened(step.steps())].concat()).collect()
}

/// Each claim is given with the statement that it explains.
fn assert_all_true(claims: BTreeMap<String, String>) {
    let is_true = |claim| Engine::default().evaluate(claim).is_ok_and(|a| a.truth() == Some(Truth::True));
    let failures: Vec<_> = claims.par_iter().filter(|(claim, _)| !is_true(claim)).collect();
    assert!(failures.is_empty(), "{failures:#?}");
}

#[test]
fn every_topic_at_every_level_has_solutions_whose_claims_are_true() {
    let claims = pools().into_par_iter().flat_map_iter(|(topic, level)| {
        let mut claims = Vec::new();
        for exercise in (0..SEEDS).flat_map(|seed| draw(topic, level, 1, seed, Language::English)) {
            let (input, steps) = (exercise.input(), flattened(exercise.answer().steps()));
            let text: String = steps.iter().map(|step| step.text()).collect();
            assert!(!text.contains("too long") && !text.contains("no worked solution"), "{input}");
            assert!(steps.iter().any(|step| !step.claims().is_empty()), "{input} has no claim");
            claims.extend(steps.iter().flat_map(|step| step.claims()).map(|claim| (claim, input.to_owned())));
        }
        claims
    });
    assert_all_true(claims.collect());
}

#[test]
fn twenty_questions_are_distinct_and_the_same_in_both_languages() {
    pools().into_par_iter().for_each(|(topic, level)| {
        let french = draw(topic, level, 20, 7, Language::French);
        let questions: BTreeSet<_> = french.iter().map(Exercise::question).collect();
        assert_eq!(questions.len(), 20, "{}", topic.name());
        for (english, french) in draw(topic, level, 5, 7, Language::English).iter().zip(&french) {
            assert_eq!(english.input(), french.input());
            assert_ne!(english.question(), french.question());
        }
        assert_ne!(topic.title(Language::English), topic.title(Language::French));
    });
}

#[test]
fn a_seed_gives_the_same_sheet_on_every_platform() {
    let topics = ["crt", "units", "berlekamp"].map(|name| Topic::named(name).unwrap());
    let sheet = Exercise::draw(&topics, Level::Second, 3, 2026, &Settings::default()).unwrap();
    assert_eq!(
        sheet.iter().map(Exercise::input).collect::<Vec<_>>(),
        [
            "crt([3, 2, 3], [6, 7, 11], method = bezout)",
            "order(7) mod 32",
            "berlekamp(x^4 + 3*x^3 + x^2 + 3) over GF(5)"
        ]
    );
}

#[test]
fn the_catalogues_have_the_same_keys() {
    let keys = |source: &'static str| -> Vec<_> {
        let first_lines = source.lines().filter(|line| line.starts_with(char::is_alphabetic));
        first_lines.map(|line| line.split(' ').next()).collect()
    };
    assert_eq!(
        keys(include_str!("../src/exercise/catalogue/en.ftl")),
        keys(include_str!("../src/exercise/catalogue/fr.ftl"))
    );
}

#[test]
fn a_topic_can_run_out() {
    let topics = [Topic::named("cyclotomic").unwrap()];
    let error = Exercise::draw(&topics, Level::First, 200, 1, &Settings::default()).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Limit);
    assert!(error.message().starts_with("cyclotomic runs out"), "{error}");
}

fn command(arguments: &str) -> Output {
    Command::new(env!("CARGO_BIN_EXE_bezout")).arg("exercises").args(arguments.split(' ')).output().unwrap()
}

fn printed(arguments: &str) -> String {
    let output = command(arguments);
    assert!(output.status.success(), "{arguments}: {output:?}");
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn the_list_begins_each_line_with_a_name() {
    let list = printed("--list");
    let names: Vec<_> = list.lines().filter_map(|line| line.split(' ').next()).collect();
    assert_eq!(names, Topic::all().iter().map(|topic| topic.name()).collect::<Vec<_>>());
}

#[test]
fn json_has_a_line_for_each_exercise_and_topics_take_turns() {
    let sheet = printed("--topic crt,units --topic bezout --count 4 --level 2 --format json");
    let lines: Vec<Value> = sheet.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert_eq!(
        lines.iter().map(|line| &line["topic"]).collect::<Vec<_>>(),
        ["crt", "units", "bezout", "crt"]
    );
    for line in &lines {
        assert_eq!([&line["version"], &line["level"]], [1, 2]);
        assert!(line["question"].is_string() && line["steps"][0]["claims"].is_array());
        assert_eq!(line["text"], Engine::default().evaluate(line["input"].as_str().unwrap()).unwrap().text());
    }
}

#[test]
fn questions_and_solutions_are_written_apart() {
    for format in ["text", "markdown", "latex", "html", "json"] {
        let has = |part: &str| {
            let sheet = printed(&format!("--topic bezout --count 3 --format {format} --part {part}"));
            [sheet.contains("Show that"), sheet.contains("successive divisions")]
        };
        assert_eq!(["questions", "solutions", "both"].map(has), [[true, false], [false, true], [true, true]]);
    }
}

#[test]
fn a_faulty_order_is_an_error_and_prints_no_sheet() {
    for (arguments, message) in [
        ("--topic berlekmap", "did you mean berlekamp?"),
        ("--level 4", "1, 2 or 3"),
        ("--count 0", "--count"),
        ("--count 5000", "at most 1000"),
        ("--seed -1", "--seed"),
    ] {
        let output = command(arguments);
        assert_eq!((output.status.code(), output.stdout.len()), (Some(2), 0), "{arguments}");
        assert!(String::from_utf8_lossy(&output.stderr).contains(message), "{output:?}");
    }
}

#[test]
fn the_course_scripts_run_and_claim_nothing_false() {
    let folder = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("examples/course")).unwrap();
    let scripts: Vec<_> = folder.map(|entry| entry.unwrap().path()).collect();
    assert!(!scripts.is_empty());
    let claims = scripts.par_iter().flat_map_iter(|path| {
        let (source, mut claims) = (fs::read_to_string(path).unwrap(), Vec::new());
        for outcome in Engine::new(Settings::default().steps(true)).statements(&source) {
            let answer =
                outcome.unwrap_or_else(|e| panic!("{path:?}: {e} at {:?}", e.span().map(|s| &source[s])));
            let statement = &source[answer.span()];
            assert!(matches!(answer.truth(), None | Some(Truth::True)), "{path:?}: {statement}");
            let found = flattened(answer.steps()).into_iter().flat_map(Step::claims);
            claims.extend(found.map(|claim| (claim, statement.to_owned())));
        }
        claims
    });
    assert_all_true(claims.collect());
}
