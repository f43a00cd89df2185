//! Fills `corpus/` from the cases, rule files and examples of the repository.

use std::error::Error;
use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;
use std::time::Duration;

use bezout::{Engine, Settings};

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/..");
/// Longer seeds slow the search more than they guide it.
const LONGEST: usize = 1000;

type Outcome<T> = Result<T, Box<dyn Error>>;

fn main() -> Outcome<()> {
    let settings = Settings::default().memory(1 << 24).timeout(Duration::from_millis(50)).certificates(true);
    for text in files(&["tests/cases", "examples", "examples/course"], &["cases", "bz"])? {
        for line in text.lines().filter(|line| !line.starts_with('#')) {
            let input =
                line.split("  =>").next().and_then(|input| input.split("  !>").next()).unwrap_or(line);
            if let Some(formula) = input.strip_prefix("@latex ") {
                save("latex", formula)?;
                continue;
            }
            save("math", input)?;
            let mut engine = Engine::new(settings.clone());
            if let Ok(expression) = engine.parse(input) {
                save("latex", &expression.latex())?;
                save("stored", &serde_json::to_string(&expression)?)?;
            }
            if let Some(certificate) =
                engine.evaluate(input).ok().as_ref().and_then(|answer| answer.certificate())
            {
                save("certificate", &certificate.to_string())?;
            }
        }
    }
    for text in files(&["tests/certificates"], &["jsonl"])? {
        text.lines().try_for_each(|line| save("certificate", line))?;
    }
    for text in files(&["rules", "examples", "tests/certificates"], &["rules"])? {
        let functions: Vec<&str> = text.lines().filter(|line| line.starts_with("function")).collect();
        for line in text.lines() {
            let Some((left, right)) = line.split_once(':').and_then(|(_, law)| law.split_once("->")) else {
                continue;
            };
            let (file, left) = (format!("{}\n{line}\n", functions.join("\n")), left.replace(['?', '<'], ""));
            save("rules", &format!("{file}%simplify({left})"))?;
            save("rules", &format!("{file}%{left} = {}", right.replace('?', "").replace(" if ", " given ")))?;
        }
    }
    Ok(())
}

fn files(folders: &[&str], extensions: &[&str]) -> Outcome<Vec<String>> {
    let mut texts = Vec::new();
    for folder in folders {
        for entry in fs::read_dir(Path::new(ROOT).join(folder))? {
            let path = entry?.path();
            if path.extension().is_some_and(|extension| extensions.iter().any(|known| extension == *known)) {
                texts.push(fs::read_to_string(path)?);
            }
        }
    }
    Ok(texts)
}

fn save(target: &str, seed: &str) -> Outcome<()> {
    if seed.len() <= LONGEST {
        let (folder, mut hasher) = (Path::new(ROOT).join("fuzz/corpus").join(target), DefaultHasher::new());
        seed.hash(&mut hasher);
        fs::create_dir_all(&folder)?;
        fs::write(folder.join(format!("seed-{:016x}", hasher.finish())), seed)?;
    }
    Ok(())
}
