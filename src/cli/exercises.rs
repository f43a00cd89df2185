//! The `exercises` command.

use std::io;

use bezout::{Contents, Document, Exercise, Language, Level, Settings, Step, Topic};
use clap::{Args, ValueEnum};
use serde::Serialize;

use crate::diagnostic;
use crate::output::{self, Style};
use crate::reply::VERSION;
use crate::status::Status;

/// A sheet has this many exercises unless told, or one for each topic if that is more.
const USUAL_COUNT: usize = 5;

#[derive(Debug, Args)]
pub(crate) struct Order {
    /// List the topics, one a line
    #[arg(long)]
    list: bool,
    /// Topics to draw from in turn; repeat the flag, or put commas between [default: all]
    #[arg(long, value_name = "TOPIC", value_delimiter = ',')]
    topic: Vec<String>,
    /// The number of exercises [default: 5, or one for each topic]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..), allow_negative_numbers = true)]
    count: Option<u32>,
    /// How hard they are: 1, 2 or 3
    #[arg(long, default_value = "1", value_parser = |text: &str| text.parse::<Level>().map_err(|_| "choose 1, 2 or 3"))]
    level: Level,
    /// The same seed draws the same sheet
    #[arg(long, default_value = "1", allow_negative_numbers = true)]
    seed: u64,
    /// What to write of each exercise
    #[arg(long, value_enum, default_value = "both")]
    part: Part,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
enum Part {
    Questions,
    Solutions,
    Both,
}

/// How a sheet is written, as the flags common to all commands say.
pub(crate) struct Layout<'a> {
    pub(crate) style: Style,
    pub(crate) language: Language,
    pub(crate) title: Option<&'a str>,
}

/// One exercise in JSON Lines.
#[derive(Serialize)]
struct Line<'a> {
    version: u64,
    number: usize,
    topic: &'a str,
    level: u8,
    #[serde(skip_serializing_if = "Option::is_none")]
    question: Option<String>,
    #[serde(flatten)]
    solution: Option<Solution<'a>>,
}

#[derive(Serialize)]
struct Solution<'a> {
    input: &'a str,
    text: &'a str,
    latex: String,
    steps: &'a [Step],
}

impl Order {
    pub(crate) fn fill(&self, settings: &Settings, layout: &Layout<'_>) -> io::Result<Status> {
        if self.list {
            return output::write(&topics(layout)).map(|()| Status::Fine);
        }
        match self.draw(settings) {
            Ok(exercises) => output::write(&self.sheet(&exercises, layout)?).map(|()| Status::Fine),
            Err(error) => {
                diagnostic::report(&error.into(), None);
                Ok(Status::Error)
            }
        }
    }

    fn draw(&self, settings: &Settings) -> bezout::Result<Vec<Exercise>> {
        let topics = match &self.topic[..] {
            [] => Topic::all().to_vec(),
            names => names.iter().map(|name| Topic::named(name.trim())).collect::<bezout::Result<_>>()?,
        };
        let count = self.count.map_or(USUAL_COUNT.max(topics.len()), |count| count as usize);
        Exercise::draw(&topics, self.level, count, self.seed, settings)
    }

    fn sheet(&self, exercises: &[Exercise], layout: &Layout<'_>) -> io::Result<String> {
        let Style::Markup(format) = layout.style else {
            return (1..).zip(exercises).map(|(number, exercise)| self.line(number, exercise)).collect();
        };
        let titles: Vec<_> =
            exercises.iter().map(|exercise| exercise.topic().title(layout.language)).collect();
        // One topic names the sheet; several name their exercises.
        let common = titles.first().filter(|&first| titles.iter().all(|title| title == first));
        let mut sheet = Document::new(layout.language).contents(match self.part {
            Part::Questions => Contents::Questions,
            Part::Solutions => Contents::Solutions,
            Part::Both => Contents::Both,
        });
        sheet = layout.title.or(common.map(String::as_str)).into_iter().fold(sheet, Document::title);
        for (exercise, title) in exercises.iter().zip(&titles) {
            sheet.push(if common.is_some() { exercise.item() } else { exercise.item().heading(title) });
        }
        Ok(sheet.render(format))
    }

    fn line(&self, number: usize, exercise: &Exercise) -> io::Result<String> {
        let answer = exercise.answer();
        let line = Line {
            version: VERSION,
            number,
            topic: exercise.topic().name(),
            level: exercise.level().number(),
            question: (self.part != Part::Solutions).then(|| exercise.question()),
            solution: (self.part != Part::Questions).then(|| Solution {
                input: exercise.input(),
                text: answer.text(),
                latex: answer.latex(),
                steps: answer.steps(),
            }),
        };
        Ok(serde_json::to_string(&line)? + "\n")
    }
}

fn topics(layout: &Layout<'_>) -> String {
    let width = Topic::all().iter().map(|topic| topic.name().len()).max().unwrap_or(0);
    let line = |topic: &&Topic| match (topic.name(), topic.title(layout.language)) {
        (name, title) if layout.style == Style::Json => {
            format!("{}\n", serde_json::json!({"topic": name, "title": title, "version": VERSION}))
        }
        (name, title) => format!("{name:width$}  {title}\n"),
    };
    Topic::all().iter().map(line).collect()
}
